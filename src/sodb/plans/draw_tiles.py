"""Draws a row of captioned pictures, such as the indications of a control panel."""

from math import ceil

from sodb.plans.aspects import FLASHING
from sodb.plans.canvas import Canvas
from sodb.plans.lettering import LINE, LabelLine, widest, wrap
from sodb.plans.model import Tile, Tiles
from sodb.plans.pictures import HEIGHT, PICTURES, WIDTH, Lamp
from sodb.plans.wording import Wording

_MOST_IN_A_ROW = 4
_ROW_WIDTH, _WIDEST_CAPTION = 680, 260
_BETWEEN_COLUMNS, _BETWEEN_ROWS, _ABOVE_CAPTION = 20, 16, 6
_RAY, _RAY_GAP = 4, 2
_SAMPLE_LAMP = Lamp("M-5-3H5V3H-5z", 0, 0, 5, 2)
_SAMPLE_PANEL = '<path class="panel" d="M-17-12h34v24h-34z"/>'


def draw_tiles(canvas: Canvas, body: Tiles, wording: Wording) -> None:
    rows = ceil(len(body.tiles) / _MOST_IN_A_ROW)
    in_a_row = ceil(len(body.tiles) / rows)
    room = min(_ROW_WIDTH / in_a_row - _BETWEEN_COLUMNS, _WIDEST_CAPTION)
    captions = [wrap([*wording.tile(tile), *_source(tile)], room) for tile in body.tiles]
    pitch = max(WIDTH, *map(widest, captions)) + _BETWEEN_COLUMNS
    y = 0.0
    for number, (tile, caption) in enumerate(zip(body.tiles, captions, strict=True)):
        if number and number % in_a_row == 0:
            y = canvas.bottom + _BETWEEN_ROWS + HEIGHT / 2
        x = pitch * (number % in_a_row)
        _tile(canvas, tile, x, y, wording)
        canvas.label(caption, x, y + HEIGHT / 2 + _ABOVE_CAPTION)


def _source(tile: Tile) -> list[LabelLine]:
    return [LabelLine(path.partition(":")[0], "source") for path in tile.words[:1]]


def _tile(canvas: Canvas, tile: Tile, x: float, y: float, wording: Wording) -> None:
    picture = PICTURES[tile.picture]
    corners = (x - WIDTH / 2, y - HEIGHT / 2, x + WIDTH / 2, y + HEIGHT / 2)
    canvas.cover(*corners)
    if picture.ground:
        canvas.box(*corners, picture.ground)
    lamps = "".join(map(_lamp, picture.lamps, tile.lights))
    canvas.shape(picture.fixed + lamps, (x, y))
    for name, sample in picture.keys:
        canvas.keys[wording.string(name)] = sample
    if tile.name:
        across, down = picture.name_at
        name_line = LabelLine(tile.name, f"on-{picture.ground}")
        canvas.label([name_line], x + across, y + down - LINE / 2)
    if any(light.startswith(FLASHING) for light in tile.lights):
        sample = _SAMPLE_PANEL + _lamp(_SAMPLE_LAMP, FLASHING + "white")
        canvas.keys[wording.string("flashing")] = sample


def _lamp(lamp: Lamp, light: str) -> str:
    colour = light.removeprefix(FLASHING)
    svg = f'<path class="{colour} lamp" d="{lamp.outline}"/>'
    if colour == light:
        return svg
    rays = "".join(
        f"M{lamp.x + dx * (lamp.across + 1)} {lamp.y + dy * (lamp.down + _RAY_GAP * (2 - abs(dx)))}"
        f"l{_RAY * dx} {_RAY * dy}"
        for dx in (-1, 0, 1)
        for dy in (-1, 1)
    )
    return f'{svg}<path class="{colour} rays" d="{rays}"/>'
