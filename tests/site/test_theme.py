"""What the site keeps of Material's style sheets."""

import sodb
from sodb.render.sources import Sources
from sodb.render.theme.material import material_styles, used_rules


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
