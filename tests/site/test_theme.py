"""Material's layout and style sheets, and the compiled templates."""

import jinja2
import pytest
from support import REPOSITORY, files_in

import sodb
from sodb.app.build import write_themed
from sodb.app.compiler import load
from sodb.app.manifest import site_outputs
from sodb.render.bytecode import CompiledTemplates
from sodb.render.site import Site
from sodb.render.sources import Sources
from sodb.render.theme.material import material_styles, used_rules
from sodb.render.theme.mkdocs_run import run_mkdocs
from sodb.render.theme.staging import stage

SETTINGS = (REPOSITORY / "mkdocs.yml").read_text("utf-8")


def test_only_rules_that_can_match_are_kept():
    css = (
        ':root{--icon:url("data:a;b");--ink:#000}.a,.b{color:var(--ink)}.a:not(.b,.c){top:0}'
        "@media print{.b{top:1px}}@media screen{[dir=rtl] .a{top:2px}[dir=ltr] .a{top:3px}}"
    )
    assert used_rules(css, {"a"}) == (
        ":root{--ink:#000}.a{color:var(--ink)}.a:not(.b,.c){top:0}"
        "@media screen{[dir=ltr] .a{top:3px}}"
    )


def test_a_folders_own_template_gets_the_styles_that_it_uses(content):
    assert ".admonition" not in material_styles(Sources(content()))
    root = content(files={"site_src/templates/about.html": '<p class="admonition">Hej</p>'})
    assert ".md-typeset .admonition" in material_styles(Sources(root))


def test_a_folders_own_theme_gets_materials_files(content):
    root = content(files={"site_src/theme/main.html": '{% extends "base.html" %}'})
    sodb.build(root / "site", root=root)
    assert list(root.glob("site/assets/javascripts/bundle.*.js"))


@pytest.mark.parametrize("more", ["", "site_url: https://example.org/rules/\nsite_author: Nogen\n"])
def test_the_pages_are_what_mkdocs_makes_of_the_staged_folder(content, tmp_path, more):
    text = "# 1 <b> & @@body@@\n\n## 1.1 Lys\n\nTekst med @@title@@.\n\n# 2 Uden afsnit\n"
    site = Site(load(content(text, {"mkdocs.yml": SETTINGS + more})))
    outputs = site_outputs(site)
    write_themed(site, outputs, list(outputs), tmp_path / "ours")
    run_mkdocs(stage(site, outputs, outputs, tmp_path / "staged"), tmp_path / "whole", False)
    assert files_in(tmp_path / "ours") == files_in(tmp_path / "whole")


def test_a_folders_own_hook_sees_each_page(content, tmp_path):
    hook = tmp_path / "hook.py"
    hook.write_text("def on_post_page(html, **_):\n    return html.replace('Lys', 'Lygter')\n")
    root = content("# 1 Lys\n", {"mkdocs.yml": f"{SETTINGS}hooks: ['{hook}']\n"})
    sodb.build(root / "site", root=root)
    assert "1 Lygter" in (root / "site/demo/2030-01-01/1.html").read_text("utf-8")


def rendered(source, folder, **settings):
    loader = jinja2.DictLoader({"a/page.html": source})
    cache = CompiledTemplates("test", folder)
    environment = jinja2.Environment(loader=loader, bytecode_cache=cache, **settings)
    return environment.get_template("a/page.html").render(x="<")


def test_a_stale_or_damaged_compiled_template_is_never_used(tmp_path):
    assert rendered("150 m {{ x }}", tmp_path) == "150 m <"
    (file,) = tmp_path.iterdir()
    good = file.read_bytes()
    assert b"150 m" in good
    for damaged in (good.replace(b"150 m", b"100 m"), good[:40], b""):
        file.write_bytes(damaged)
        assert rendered("150 m {{ x }}", tmp_path) == "150 m <"
    assert rendered("200 m {{ x }}", tmp_path) == "200 m <"
    assert rendered("200 m {{ x }}", tmp_path, autoescape=True) == "200 m &lt;"


def test_templates_work_where_nothing_can_be_written(tmp_path):
    (tmp_path / "file").touch()
    assert rendered("150 m", tmp_path / "file/folder") == "150 m"


def test_an_unchanged_copy_of_the_theme_is_not_the_folders_own(content):
    layout = (REPOSITORY / "site_src/theme/main.html").read_text("utf-8")
    root = content(files={"site_src/theme/main.html": layout})
    sodb.build(root / "site", root=root)
    assert not (root / "site/assets/javascripts").exists()


def test_a_folders_own_contents_stand_also_on_a_page_without_sections(content):
    root = content(files={"site_src/templates/frame/contents.html": "<p>Genveje</p>"})
    sodb.build(root / "site", root=root)
    assert "<p>Genveje</p>" in (root / "site/about.html").read_text("utf-8")
