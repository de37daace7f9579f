#include "core/io/dxf/blocks.hpp"

#include "core/io/dxf/clips.hpp"
#include "core/io/dxf/text_places.hpp"
#include "core/text/input_error.hpp"

namespace lajedo::dxf {
namespace {

class Expander {
public:
    Expander(Contents& contents, Length widest_pen)
        : contents_(&contents), widest_pen_(widest_pen), result_{contents.layers} {}

    Expanded run() {
        const Size size = measure(contents_->model, 0);
        require_within_limits(size.entities <= most_dxf_entities && size.points <= most_dxf_points);
        place(contents_->model, {}, {});
        return std::move(result_);
    }

private:
    /// What the inserts above a block do to its layers.
    struct Inherited {
        int layer = 0;
        bool frozen = false; ///< all of the block is then hidden, so all of it goes on that layer

        [[nodiscard]] int operator()(int own) const { return own == 0 || frozen ? layer : own; }
    };

    struct Size {
        double entities = 0;
        double points = 0;
        int depth = 0;
        bool known = false;
    };

    static void require_within_limits(bool within) {
        if (!within) {
            throw InputError(phrase("With its blocks placed, the drawing has more than %1 entities or %2 points, which "
                                    "is the limit. Export only the floor plan.")
                                 .with(most_dxf_entities, most_dxf_points));
        }
    }

    static void require_depth(int depth) {
        if (depth > deepest_dxf_blocks) {
            throw InputError(phrase("Blocks nest more than %1 deep, which is the limit.").with(deepest_dxf_blocks));
        }
    }

    [[nodiscard]] const Polygon* clip_of(const Insert& insert) const {
        const auto found = contents_->clips.find(insert.handle);
        return found != contents_->clips.end() ? &found->second : nullptr;
    }

    Size measure(Block& block, int depth) {
        require_depth(depth);
        sizes_[&block] = {};
        Size size{1.0 + static_cast<double>(block.lines.size() + block.texts.size() + block.wide_lines.size()), 0, 0,
                  true};
        std::ranges::for_each(block.lines,
                              [&](const auto& line) { size.points += static_cast<double>(line.second.size()); });
        for (const WideLine& line : block.wide_lines) {
            size.points += static_cast<double>(line.centre.size());
            std::ranges::for_each(line.faces,
                                  [&](const Chain& face) { size.points += static_cast<double>(face.size()); });
        }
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
            if (!named->second.reference.empty()) {
                contents_->references.insert(named->second.reference);
            }
            if (const Polygon* clip = clip_of(insert); clip != nullptr && clip->empty()) {
                contents_->unclipped.insert(insert.block);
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

    [[nodiscard]] std::vector<Chain> clipped_parts(Chain line) {
        std::vector<Chain> parts;
        parts.push_back(std::move(line));
        for (const Polygon& clip : clips_) {
            for (const Chain& part : std::exchange(parts, {})) {
                add_clipped(parts, part, clip, clipping_);
            }
        }
        return parts;
    }

    void place_line(int layer, const Chain& points, const Placement& placement) {
        Chain line(points.size());
        std::ranges::transform(points, line.begin(), placement);
        if (!std::ranges::all_of(line, settle)) {
            ++result_.damaged;
            return;
        }
        for (Chain& part : clipped_parts(std::move(line))) {
            points_ += part.size();
            require_within_limits(points_ <= most_dxf_points);
            if (clips_.empty() || std::ranges::all_of(part, settle)) {
                result_.layers[layer].lines.push_back(std::move(part));
            }
        }
    }

    void place_text(int layer, const TracedText& text, const Placement& placement) {
        TracedText placed = placed_text(text, placement);
        const auto shows = [&](const Polygon& clip) {
            clipping_.spend(clip.size());
            return within_clip(clip, placed.at);
        };
        if (settle(placed.at) && magnitude(placed.height) < unit::m(1e11) && std::isfinite(raw(placed.angle)) &&
            std::ranges::all_of(clips_, shows)) {
            result_.layers[layer].texts.push_back(std::move(placed));
        }
    }

    void place_insert(const Insert& insert, const Placement& placement, Inherited above) {
        const Block& inner = contents_->blocks.at(insert.block);
        const int layer = above(insert.layer);
        const Polygon* clip = clip_of(insert);
        const std::size_t outer_clips = clips_.size();
        for (int copy = 0; copy < insert.columns * insert.rows; ++copy) {
            const int row = copy / insert.columns;
            Placement own = insert.placement;
            own.origin = own.origin + insert.column_step * (copy % insert.columns) + insert.row_step * row -
                         own.turn(inner.base);
            own = placement.around(own);
            if (clip != nullptr && !clip->empty()) {
                clipping_.spend(clip->size());
                std::ranges::transform(*clip, std::back_inserter(clips_.emplace_back()), own);
            }
            place(inner, own, {layer, contents_->frozen_layers.contains(layer)});
            clips_.resize(outer_clips);
        }
    }

    void place(const Block& block, const Placement& placement, Inherited layer) {
        for (const auto& [own, points] : block.lines) {
            place_line(layer(own), points, placement);
        }
        for (const WideLine& line : block.wide_lines) {
            result_.has_wide_lines = true;
            if (line.width * std::sqrt(std::abs(placement.determinant())) > widest_pen_) {
                std::ranges::for_each(line.faces,
                                      [&](const Chain& face) { place_line(layer(line.layer), face, placement); });
            } else {
                place_line(layer(line.layer), line.centre, placement);
            }
        }
        for (const auto& [own, text] : block.texts) {
            place_text(layer(own), text, placement);
        }
        for (const Insert& insert : block.inserts) {
            place_insert(insert, placement, layer);
        }
    }

    Contents* contents_;
    Length widest_pen_;
    Expanded result_;
    std::vector<Polygon> clips_; ///< of the inserts being placed, on the plan
    ClippingBudget clipping_;
    std::size_t points_ = 0;
    std::map<const Block*, Size> sizes_; ///< not yet known while a block is being measured
};

} // namespace

Expanded expand(Contents& contents, Length widest_pen) {
    return Expander(contents, widest_pen).run();
}

} // namespace lajedo::dxf
