"""The pages about editions: changes, rule histories, the timeline and the `latest` addresses."""

from collections.abc import Iterator
from functools import partial

from markupsafe import Markup

from sodb.core.model.document import Block, Document, Edition
from sodb.editions.affected import changed_files, users_of
from sodb.editions.history import Histories, changes_in, predecessor, rule_histories
from sodb.editions.quotes import quoting
from sodb.render.outputs import ROOT, Asset, Output, Page
from sodb.render.site import Site


def edition_outputs(site: Site) -> Iterator[Output]:
    words = site.t.editions
    documents = [d for d in site.library.documents.values() if any(map(site.has, d.held))]
    timeline = partial(site.render, "editions/timeline.html", documents=documents)
    yield Page("timeline.html", words.timeline, timeline, menu_rank=30)
    for document in documents:
        successors = [e for e in document.held if site.has(e) and predecessor(site.index, e)]
        for edition in successors:
            body = partial(_changes, site, edition)
            yield Page(f"{edition.key}/changes.html", words.changes, body, edition, menu_rank=60)
        if successors:
            yield Page(
                f"{document.id}/history.html", words.history, partial(_history, site, document)
            )


def latest_addresses(site: Site, paths: list[str]) -> Iterator[Asset]:
    """`<document>/latest/<page>` leads on to the latest edition, for every page any edition has."""
    for document in site.library.documents.values():
        if not site.has(document.latest):
            continue
        folders = tuple(f"{edition.key}/" for edition in document.held)
        for name in sorted({path.split("/", 2)[2] for path in paths if path.startswith(folders)}):
            page = name if f"{document.latest.key}/{name}" in paths else "index.html"
            url = f"{'../' * (name.count('/') + 1)}{document.latest.id}/{page}"
            redirect = partial(site.render, "editions/latest.html", url=url)
            yield Asset(f"{document.id}/latest/{name}", redirect)


def history_url(site: Site, edition: Edition, rule: Block) -> str:
    changed = _histories(site)[edition.document]
    return f"{ROOT}{edition.document}/history.html#{rule.id}" if rule.id in changed else ""


def history_link(site: Site, edition: Edition, rule: Block) -> Markup:
    if not (url := history_url(site, edition, rule)):
        return Markup()
    return Markup(' <a class="history" href="{}">{}</a>').format(url, site.t.editions.history_link)


def _histories(site: Site) -> Histories:
    return site.once("histories", lambda: rule_histories(site.index, site.editions))


def _changes(site: Site, edition: Edition) -> Markup:
    diff = changes_in(site.index, edition)
    return site.render(
        "editions/changes.html",
        diff=diff,
        files=changed_files(site.index, diff) if diff else [],
        history_link=partial(history_link, site),
        wording=site.first("official-changes", diff) if diff else None,
        users=partial(users_of, site.index),
        quoting=partial(quoting, site.index),
    )


def _history(site: Site, document: Document) -> Markup:
    return site.render(
        "editions/history.html",
        document=document,
        histories=_histories(site)[document.id],
        users=partial(users_of, site.index),
        quoting=partial(quoting, site.index),
    )
