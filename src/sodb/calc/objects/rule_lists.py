"""The rules on an object's page, under the sections that they come from."""

from collections.abc import Iterable, Mapping
from functools import cache
from html import escape

from markupsafe import Markup

from sodb.calc.objects.outline import Entry
from sodb.core.link.relations import Bond
from sodb.core.model.document import Edition, anchor
from sodb.render.outputs import ROOT
from sodb.render.rule_lists import object_families
from sodb.render.site import Site


class RuleLists:
    """One object's lists. `part` is one of the outline's parts."""

    def __init__(self, site: Site, edition: Edition, name: str) -> None:
        self._site, self._views = site, site.blocks(edition)
        self._title = str(site.library.objects[name])
        self._heading = site.once(
            ("object headings", edition.key),
            lambda: cache(lambda number: _heading(site, edition, number)),
        )
        self._families = object_families(site)
        self._family = self._families[name]
        self._why = cache(self._reason)

    def contents(self, part: str, numbers: Iterable[str]) -> Markup:
        """A list item for each section, which leads to its rules."""
        items = []
        for number in numbers:
            name, label, _ = self._heading(number)
            items.append(f'<li><a href="#{part}-{name}">{label}</a></li>')
        return Markup("".join(items))

    def groups(self, part: str, entries: Mapping[str, list[Entry]]) -> Markup:
        """Each section's heading and rules."""
        lines = []
        for number, group in entries.items():
            name, _, heading = self._heading(number)
            lines.append(f'<section class="register-group" id="{part}-{name}">{heading}')
            lines += map(self._rule, group)
            lines.append("</section>")
        return Markup("\n".join(lines))

    def _rule(self, entry: Entry) -> str:
        rule, bond, depth = entry
        attributes = f' data-rule="{escape(rule.id)}" data-reach="{bond.reach}"'
        if depth:
            attributes += f' data-depth="{min(depth, 2)}"'
        subject = rule.objects[0] if rule.objects else ""
        if self._families.get(subject, self._family) == self._family:
            subject = ""
        return self._views.rule_html(rule, attributes, "", before=self._why(bond, subject))

    def _reason(self, bond: Bond, subject: str) -> str:
        """A line on why the rule is here. `subject` is what it is about, if that is another thing.

        A marker's sighting distance concerns the signal beside it, but is not that signal's own.
        """
        titles, words = self._site.library.objects, self._site.t
        if subject and not bond.advised:
            line = words.objects[f"subject_{bond.reach}"]
        elif bond.reach == "own":
            return ""
        else:
            line = words.site[f"why_{bond.reason}"]
        via = titles.get(bond.via, bond.via)
        line = line.format(object=self._title, via=via, subject=titles.get(subject))
        return f'<p class="why{" advised" * bond.advised}">{escape(line)}</p>'


def _heading(site: Site, edition: Edition, number: str) -> tuple[str, str, str]:
    """As HTML: a section's anchor, its number and title, and those as a heading.

    The title may mean little alone, so it follows that of the section above.
    """
    targets = site.index.targets(edition)
    target, above = targets[number], targets.get(number.rpartition(".")[0])
    title = escape(": ".join(str(each.section.title) for each in (above, target) if each))
    shown = escape(number)
    link = f'<a class="id" href="{ROOT}{escape(target.url)}">{shown}</a>'
    return anchor(shown), f"{shown} {title}", f"<h3>{link} {title}</h3>"
