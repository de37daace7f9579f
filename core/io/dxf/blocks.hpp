#pragma once

#include "core/geometry/polygon.hpp"
#include "core/io/dxf/curves.hpp"
#include "core/io/dxf/placement.hpp"
#include "core/io/dxf/reader.hpp"

namespace lajedo::dxf {

struct Insert {
    std::string block;
    int layer = 0;
    Placement placement{};
    int columns = 1;
    int rows = 1;
    Point column_step{};
    Point row_step{};
    std::string handle{};
};

/// A polyline with a width, which may be that of a wall or only that of a pen.
struct WideLine {
    int layer = 0;
    Length width;
    Chain centre;
    std::vector<Chain> faces;
};

/// Layers go by number. Layer 0 is "0", whose content takes the layer of the insert that places it.
struct Block {
    Point base{};
    std::vector<std::pair<int, std::vector<Point>>> lines;
    std::vector<std::pair<int, TracedText>> texts;
    std::vector<WideLine> wide_lines;
    std::vector<Insert> inserts;
    std::string reference; ///< the other file that holds it, if it is an external reference
};

/// What a file holds, before its blocks are placed. Block names are in capitals.
struct Contents {
    Block model;
    std::map<std::string, Block> blocks;
    std::vector<TracedLayer> layers{{"0", {}, {}}};
    std::vector<std::string> layers_off;
    std::set<int> frozen_layers;
    std::map<std::string, Polygon> clips; ///< by the handle of their insert; empty where one cannot be followed
    int units = 0;                        ///< $INSUNITS
    std::map<std::string, int> skipped;
    std::set<std::string> references; ///< the files of the external references that are placed
    std::set<std::string> unclipped;  ///< the blocks that are placed whole although they have a clip
};

/// Runs the file through the library. Throws InputError.
Contents collect(std::string_view bytes, const CodePageDecoder& decode, const Progress& progress);

struct Expanded {
    std::vector<TracedLayer> layers;
    int damaged = 0; ///< lines that land at no sensible place
    bool has_wide_lines = false;
};

/// Fills the layers from the model and the blocks that it places. It counts first, and so refuses a file past the
/// limits before building any of it. An insert of a missing block, or of one that holds itself, is skipped.
/// A wide line gives its faces if it is wider than `widest_pen`, and otherwise its centre line.
Expanded expand(Contents& contents, Length widest_pen);

} // namespace lajedo::dxf
