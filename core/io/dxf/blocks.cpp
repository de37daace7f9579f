#include "core/io/dxf/blocks.hpp"

#include "core/text/input_error.hpp"

namespace lajedo::dxf {
namespace {

class Expander {
public:
    explicit Expander(Contents& contents) : contents_(&contents) {}

    void run() {
        const Size size = measure(contents_->model, 0);
        if (size.entities > most_dxf_entities || size.points > most_dxf_points) {
            throw InputError(phrase("With its blocks placed, the drawing has more than %1 entities or %2 points, which "
                                    "is the limit. Export only the floor plan.")
                                 .with(most_dxf_entities, most_dxf_points));
        }
        place(contents_->model, {}, 0);
    }

private:
    struct Size {
        double entities = 0;
        double points = 0;
        int depth = 0;
        bool known = false;
    };

    static void require_depth(int depth) {
        if (depth > deepest_dxf_blocks) {
            throw InputError(phrase("Blocks nest more than %1 deep, which is the limit.").with(deepest_dxf_blocks));
        }
    }

    Size measure(Block& block, int depth) {
        require_depth(depth);
        sizes_[&block] = {};
        Size size{1.0 + static_cast<double>(block.lines.size() + block.texts.size()), 0, 0, true};
        std::ranges::for_each(block.lines,
                              [&](const auto& line) { size.points += static_cast<double>(line.second.size()); });
        // A long text costs as much to keep as a long line.
        std::ranges::for_each(
            block.texts, [&](const auto& text) { size.points += static_cast<double>(text.second.text.size()) / 16; });
        std::erase_if(block.inserts, [&](const Insert& insert) {
            const auto named = contents_->blocks.find(insert.block);
            const auto seen = named != contents_->blocks.end() ? sizes_.find(&named->second) : sizes_.end();
            if (named == contents_->blocks.end() || (seen != sizes_.end() && !seen->second.known)) {
                ++contents_->skipped["INSERT"];
                return true;
            }
            const Size inner = seen != sizes_.end() ? seen->second : measure(named->second, depth + 1);
            const double copies = static_cast<double>(insert.columns) * insert.rows;
            size = {size.entities + copies * inner.entities, size.points + copies * inner.points,
                    std::max(size.depth, inner.depth + 1), true};
            return false;
        });
        require_depth(depth + size.depth);
        return sizes_[&block] = size;
    }

    /// Seven decimals are finer than any drawing, and keep the project file small.
    static bool settle(Point& p) {
        p = point_m(std::round(raw(p.x) * 1e7) / 1e7, std::round(raw(p.y) * 1e7) / 1e7);
        return norm(p) < unit::m(1e11);
    }

    void place(const Block& block, const Placement& placement, int inherited) {
        const auto layer = [&](int own) { return own == 0 ? inherited : own; };
        for (const auto& [own, points] : block.lines) {
            std::vector<Point> line;
            std::ranges::transform(points, std::back_inserter(line), placement);
            if (std::ranges::all_of(line, settle)) {
                contents_->layers[layer(own)].lines.push_back(std::move(line));
            } else {
                ++contents_->skipped[damaged];
            }
        }
        for (const auto& [own, text] : block.texts) {
            const Point along = placement.turn(direction_at(text.angle) * unit::m(1));
            TracedText placed{text.text, placement(text.at), text.height * raw(norm(placement.y)),
                              from_raw<Angle>(std::atan2(raw(along.y), raw(along.x)))};
            if (settle(placed.at) && placed.height < unit::m(1e11) && std::isfinite(raw(placed.angle))) {
                contents_->layers[layer(own)].texts.push_back(std::move(placed));
            }
        }
        for (const Insert& insert : block.inserts) {
            const Block& inner = contents_->blocks.at(insert.block);
            for (int copy = 0; copy < insert.columns * insert.rows; ++copy) {
                const int row = copy / insert.columns;
                Placement own = insert.placement;
                own.origin = own.origin + insert.column_step * (copy % insert.columns) + insert.row_step * row -
                             own.turn(inner.base);
                place(inner, placement.around(own), layer(insert.layer));
            }
        }
    }

    Contents* contents_;
    std::map<const Block*, Size> sizes_; ///< not yet known while a block is being measured
};

} // namespace

void expand(Contents& contents) {
    Expander(contents).run();
}

} // namespace lajedo::dxf
