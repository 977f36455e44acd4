"""A rule or a note as it is shown anywhere: in its chapter, a register or a preview.

Each is rendered once for an edition, and then reused. Templates call `site.blocks(edition)`.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from html import escape
from typing import TYPE_CHECKING

from markupsafe import Markup

from sodb.core.model.document import Block, Edition
from sodb.render.html import HtmlWriter, html_attributes
from sodb.render.outputs import ROOT
from sodb.render.permission import PERMISSION, level_topic, topic_url, topics
from sodb.render.plain import block_text

if TYPE_CHECKING:
    from sodb.render.site import Site

# How many characters of a folded note stand on its one line, at most.
_LEAD = 100


class BlockViews:
    def __init__(self, site: Site, edition: Edition) -> None:
        self.site, self.edition = site, edition
        self._words = site.t.site
        self._targets = site.index.targets(edition)
        self._relations = site.index.relations(edition)
        self._topics = topics(site, edition)
        self._texts: dict[str, Markup] = {}
        self._rules: dict[str, tuple[str, str, str]] = {}
        self._folds: dict[str, str] = {}

    def text(self, block: Block) -> Markup:
        """The block's own words. A glossary term is linked where its section first uses it."""
        if block.id not in self._texts:
            seen: set[str] = set()
            for each in self._targets[block.id].section.blocks:
                terms = None if each.kind == "subheading" else seen
                writer = HtmlWriter(self.site, self.edition, each, terms)
                self._texts[each.id] = writer.text(each.text)
        return self._texts[block.id]

    def rule(
        self,
        rule: Block,
        attributes: Mapping[str, str] | None = None,
        *,
        notes: bool = False,
        after: str = "",
    ) -> Markup:
        """The rule with its margin, status, formula, and links to its exceptions and notes.

        `attributes` go on the outer element, which has no id unless they give one. With `notes`,
        the notes stand folded under the rule, in place of the links. `after` ends the body.
        """
        more = html_attributes(attributes.items()) if attributes else ""
        return Markup(self.rule_html(rule, more, Markup.escape(after), notes=notes))

    def rule_html(
        self, rule: Block, attributes: str, after: str, *, notes: bool = False, before: str = ""
    ) -> str:
        """As `rule`, for long lists. The texts are finished HTML, and `before` leads the rule."""
        if rule.id not in self._rules:
            self._rules[rule.id] = self._classes(rule), self._content(rule), self._note_links(rule)
        classes, content, note_links = self._rules[rule.id]
        shown = "".join(map(self.folded, self.notes_on(rule))) if notes else note_links
        return f'<div class="{classes}"{attributes}>{before}{content}{shown}{after}</div></div>'

    def notes_on(self, rule: Block) -> list[Block]:
        """Those that change how the rule is applied come first."""
        notes = self._relations.notes.get(rule.id)
        return sorted(notes, key=lambda note: note.minor) if notes else []

    def note_label(self, note: Block) -> str:
        return self._weighed(self._words[f"note_{note.note_kind}"], note)

    def folded(self, note: Block, after: str = "") -> Markup:
        """A note as one line that opens. The style sheet shows `data-lead` while it is closed."""
        if note.id not in self._folds:
            classes = "fold minor" if note.minor else "fold"
            state = " open" if note.note_kind == "withdrawn" else ""
            lead = escape(_lead(block_text(note, self.site.index, self.edition)))
            summary = f'<summary data-lead="{lead}">{escape(self.note_label(note))}</summary>'
            self._folds[note.id] = f'<details class="{classes}"{state}>{summary}{self.text(note)}'
        return Markup(f"{self._folds[note.id]}{Markup.escape(after)}</details>")

    def concerns(self, note: Block) -> Markup:
        """A line with links to the rules and sections that a note names."""
        targets = (self.site.index.resolve(self.edition, name) for name in note.on)
        links = [self.site.link(target) for target in targets if target]
        return Markup(link_line(self._words.note_concerns, links))

    def is_superseded(self, rule: Block) -> bool:
        return self.edition.status_of(rule) == "superseded"

    def _weighed(self, label: str, note: Block) -> str:
        return f"{label} ({self._words.minor})" if note.minor else label

    def _classes(self, rule: Block) -> str:
        if self.is_superseded(rule):
            return "block rule superseded"
        strictest = " bn1" if rule.level in self.site.rulebook.levels[:1] else ""
        return f"block rule{strictest}{' description' if rule.force == 'description' else ''}"

    def _content(self, rule: Block) -> str:
        """The margin, and the body up to its notes."""
        parts = [f'<div class="margin">{self._margin(rule)}</div><div class="body">']
        if self.is_superseded(rule):
            parts.append(f'<p class="status">{escape(self._words.superseded_notice)}</p>')
        parts.append(self.text(rule))
        if rule.formula:
            parts += self.site.gather("rule-body", self.edition, rule)
        return "".join(parts) + self._exception_links(rule)

    def _margin(self, rule: Block) -> str:
        url = escape(self._targets[rule.id].url)
        parts = [f'<a class="id" href="{ROOT}{url}">{escape(rule.id)}</a>']
        parts += self._marks(rule) if rule.marks else ()
        binds = rule.is_requirement and not self.is_superseded(rule)
        topic = level_topic(rule.level) if binds else ""
        if rule.level or (topic in self._topics and not rule.marks):
            parts.append(self._label("level", rule.level or self._words.unmarked, topic))
        if rule.force == "description":
            parts.append(self._label("force", self._words.force_description))
        if rule.exception:
            parts.append(self._label("exception", self._words.exception, PERMISSION))
        return " ".join(parts) + "".join(self.site.gather("rule-margin", self.edition, rule))

    def _marks(self, rule: Block) -> Iterable[str]:
        """The rule's own, and then those from a heading, which may be what gives the level."""
        own = [mark for mark in rule.marks if mark not in rule.inherited_marks]
        lifted = self.site.rulebook.level_of(own) != rule.level
        from_heading = self._words.lifted_by_heading if lifted else self._words.from_heading
        for name, marks, wording in (
            ("marks", own, "{marks}"),
            ("inherited", rule.inherited_marks, from_heading),
        ):
            if marks:
                title = escape(", ".join(self._words[f"mark_{mark}"] for mark in marks))
                words = escape(wording.format(marks=" ".join(marks)))
                yield f'<span class="{name}" title="{title}">{words}</span>'

    def _label(self, name: str, words: str, topic: str = "") -> str:
        """A link to the rules on the topic, if the edition has any."""
        if topic not in self._topics:
            return f'<span class="{name}">{escape(words)}</span>'
        url = escape(topic_url(self.edition, topic))
        return f'<a class="ref {name}" href="{ROOT}{url}">{escape(words)}</a>'

    def _exception_links(self, rule: Block) -> str:
        words, parts = self._words, []
        if relaxed := [b for name in rule.exception_to for b in self._relations.blocks_at(name)]:
            # "Needs permission" after one of these would be read as said of this rule.
            links = self._rule_links(relaxed, permission=False)
            parts.append(f"{escape(words.exception_to)} {links}.")
            if PERMISSION in self._topics and not self.is_superseded(rule):
                question = words.about_permission if rule.exception else words.ask_permission
                parts.append(self._label("permission", question, PERMISSION))
        if exceptions := self._relations.exceptions.get(rule.id):
            parts.append(f"{escape(words.exceptions)} {self._rule_links(exceptions)}.")
        return f'<p class="relations">{" ".join(parts)}</p>' if parts else ""

    def _rule_links(self, rules: Iterable[Block], *, permission: bool = True) -> str:
        links = []
        for rule in rules:
            link = str(self.site.link(self._targets[rule.id]))
            if rule.superseded:
                link += f" ({escape(self._words.superseded)})"
            elif permission and rule.exception:
                link += f" ({escape(self._words.exception)})"
            links.append(link)
        return ", ".join(links)

    def _note_links(self, rule: Block) -> str:
        """A link is `beside` if the chapter has the note right under the rule, and so hides it."""
        notes = self.notes_on(rule)
        if not notes:
            return ""
        blocks = self._targets[rule.id].section.blocks
        beside = set()
        for block in blocks[[each.id for each in blocks].index(rule.id) + 1 :]:
            if block.kind != "note":
                break
            beside.add(block.id)
        links = []
        for note in notes:
            classes = "ref" + " minor" * note.minor + " beside" * (note.id in beside)
            url = escape(self._targets[note.id].url)
            label = escape(self._weighed(f"{self._words.note} {note.id}", note))
            links.append(f'<a class="{classes}" href="{ROOT}{url}">{label}</a>')
        return f'<p class="note-links">{" ".join(links)}</p>'


def link_line(label: str, links: Sequence[str]) -> str:
    """The links, which are HTML, after a label. It is empty without links."""
    return f'<p class="referrers">{escape(label)} {", ".join(links)}</p>\n' if links else ""


def _lead(text: str) -> str:
    """As many whole words as fit on a folded note's line."""
    words = " ".join(text[: 2 * _LEAD].split())
    return words if len(words) <= _LEAD else words[: _LEAD - 1].rsplit(" ", 1)[0] + " …"
