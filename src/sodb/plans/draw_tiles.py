"""Draws a row of captioned pictures, such as the indications of a control panel."""

from sodb.plans.canvas import Canvas
from sodb.plans.lettering import LINE, Line, widest, wrap
from sodb.plans.model import Tile, Tiles
from sodb.plans.pictures import HEIGHT, PICTURES, WIDTH, Lamp
from sodb.plans.wording import Wording

_IN_A_ROW = 4


def draw_tiles(canvas: Canvas, body: Tiles, wording: Wording) -> None:
    captions = [wrap(wording.tile(tile), WIDTH + 10) for tile in body.tiles]
    pitch = max(WIDTH + 10, *map(widest, captions)) + 20
    y = 0.0
    for number, (tile, caption) in enumerate(zip(body.tiles, captions, strict=True)):
        if number and number % _IN_A_ROW == 0:
            y = canvas.bottom + 16 + HEIGHT / 2
        x = pitch * (number % _IN_A_ROW)
        _tile(canvas, tile, x, y, wording)
        canvas.label(caption, x, y + HEIGHT / 2 + 6)


def _tile(canvas: Canvas, tile: Tile, x: float, y: float, wording: Wording) -> None:
    picture = PICTURES[tile.picture]
    corners = (x - WIDTH / 2, y - HEIGHT / 2, x + WIDTH / 2, y + HEIGHT / 2)
    canvas.cover(*corners)
    if picture.ground:
        canvas.box(*corners, picture.ground)
    lamps = "".join(map(_lamp, picture.lamps, tile.lights))
    canvas.shape(picture.fixed + lamps, (x, y))
    if tile.name:
        across, down = picture.name_at
        canvas.label([Line(tile.name, f"on-{picture.ground}")], x + across, y + down - LINE / 2)
    if any(light.startswith("flashing") for light in tile.lights):
        sample = _lamp(Lamp("M-5-3H5V3H-5z", 0, 0, 5, 2), "flashing-white")
        canvas.keys[wording.string("flashing")] = (
            f'<path class="panel" d="M-17-12h34v24h-34z"/>{sample}'
        )


def _lamp(lamp: Lamp, light: str) -> str:
    flashing, _, colour = light.rpartition("-")
    svg = f'<path class="lamp {colour}" d="{lamp.outline}"/>'
    if not flashing:
        return svg
    rays = "".join(
        f"M{lamp.x + dx * (lamp.across + 1)} {lamp.y + dy * (lamp.down + 2 + 2 * (not dx))}"
        f"l{4 * dx} {4 * dy}"
        for dx in (-1, 0, 1)
        for dy in (-1, 1)
    )
    return f'{svg}<path class="rays {colour}" d="{rays}"/>'
