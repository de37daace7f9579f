#include "core/design/bar_room.hpp"

namespace lajedo {

Length limit_past(const CodeBasis& basis, const Side& side) {
    return side.free() ? -basis.cover.value : side.far_face() - basis.beam_cover.value;
}

Length inner_height(const CodeBasis& basis, Length thickness) {
    return thickness - basis.cover.value - basis.top_cover.value;
}

Length height_in_beam(const Floor& floor, const Layout& layout, const CodeBasis& basis, const Panel& panel, int side) {
    Length height = unit::m(1e9);
    for (const Bearing& bearing : panel.sides[side].bearings) {
        const Piece& piece = layout.framing.piece(bearing.beam);
        if (piece.element.kind == ElementKind::bearing_wall &&
            floor.bearing_walls[piece.element.index].material == WallMaterial::masonry) {
            return inner_height(basis, panel.thickness.value);
        }
        height = std::min(height, floor.beams[bearing.beam].height -
                                      (layout.beam_tops[bearing.beam] - floor.slabs[panel.slab].level) +
                                      (panel.flight ? panel.flight->height_at(side) : Length{}));
    }
    return std::max(height - basis.top_cover.value - basis.beam_cover.value,
                    inner_height(basis, panel.thickness.value));
}

} // namespace lajedo
