#pragma once

#include "core/io/dxf/reader.hpp"

namespace lajedo::dxf {

/// x and y of a block's own axes, and its origin, as placed.
struct Placement {
    Point x = point_m(1, 0);
    Point y = point_m(0, 1);
    Point origin{};

    [[nodiscard]] Point turn(const Point& p) const { return x * raw(p.x) + y * raw(p.y); }
    [[nodiscard]] Point operator()(const Point& p) const { return origin + turn(p); }
    [[nodiscard]] Placement around(const Placement& inner) const {
        return {turn(inner.x), turn(inner.y), (*this)(inner.origin)};
    }
};

struct Insert {
    std::string block;
    int layer = 0;
    Placement placement{};
    int columns = 1;
    int rows = 1;
    Point column_step{};
    Point row_step{};
};

/// Layers go by number. Layer 0 is "0", whose content takes the layer of the insert that places it.
struct Block {
    Point base{};
    std::vector<std::pair<int, std::vector<Point>>> lines;
    std::vector<std::pair<int, TracedText>> texts;
    std::vector<Insert> inserts;
};

/// What a file holds, before its blocks are placed. Block names are in capitals.
struct Contents {
    Block model;
    std::map<std::string, Block> blocks;
    std::vector<TracedLayer> layers{{"0", {}, {}}};
    std::vector<std::string> layers_off;
    int units = 0; ///< $INSUNITS
    std::map<std::string, int> skipped;
};

/// Runs the file through the library. Throws InputError.
Contents collect(std::string_view bytes, const CodePageDecoder& decode, const Progress& progress);

/// Fills the layers from the model and the blocks that it places. It counts first, and so refuses a file past the
/// limits before building any of it. An insert of a missing block, or of one that holds itself, is skipped.
void expand(Contents& contents);

} // namespace lajedo::dxf
