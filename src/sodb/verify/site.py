"""The template and the example list among an edition's downloads."""

from functools import partial

from sodb.core.model.document import Edition
from sodb.render.outputs import Asset
from sodb.render.site import Site
from sodb.verify.samples import example_csv, template_xlsx


def sample_files(site: Site, edition: Edition, folder: str) -> dict[str, Asset]:
    if edition.document != site.library.document().id:
        return {}
    template = partial(site.once, "signal-list-template", partial(template_xlsx, site))
    return {
        "template": Asset(f"{folder}/signal-list-template.xlsx", template, standalone=True),
        "example": Asset(f"{folder}/signal-list-example.csv", example_csv, standalone=True),
    }
