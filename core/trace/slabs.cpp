#include "core/trace/slabs.hpp"

#include "core/edit/elements.hpp"
#include "core/trace/balconies.hpp"
#include "core/trace/crosses.hpp"

namespace lajedo::tracer {
namespace {

bool covers(const Polygon& outline, Point p) {
    return bounds(outline).holds(p) && depth_in(outline, p) > Length{};
}

/// About the width of a long region, and half the side of a square one.
Length breadth_of(const Polygon& outline) {
    Length perimeter;
    for (std::size_t edge = 0; edge < outline.size(); ++edge) {
        perimeter += edge_of(outline, edge).length();
    }
    return 2.0 * area(outline) / perimeter;
}

class SlabFinder {
public:
    SlabFinder(const Floor& floor, const LayerRoles& roles, std::vector<Label>& labels, Notes& notes)
        : floor_(&floor), underlay_(&floor.underlay.value()), roles_(&roles), labels_(&labels), notes_(&notes),
          labelled_(std::ranges::find(labels, Label::Kind::slab, &Label::kind) != labels.end()), edges_(floor),
          crosses_(lines_near_floor()) {
        std::ranges::transform(floor.slabs, std::back_inserter(taken_), &Slab::boundary);
    }

    void fill_bays(const std::vector<Polygon>& earlier) {
        const std::vector<Polygon> all = bays_of(*floor_);
        for (const Polygon& bay : all) {
            const Point inner = inner_point(bay);
            const auto same = [&](const Polygon& old) { return covers(old, inner) && area(old) < 1.05 * area(bay); };
            const auto inside = [&](const Polygon& other) {
                return bounds(bay).holds(other[0]) && depth_in(bay, other[0]) > tolerance;
            };
            if (std::ranges::any_of(floor_->slabs, [&](const Slab& slab) { return covers(slab.boundary(), inner); }) ||
                std::ranges::any_of(earlier, same)) {
                std::erase_if(*labels_, [&](const Label& label) { return covers(bay, label.centre()); });
            } else if (std::ranges::any_of(all, inside)) {
                notes_->add(Notes::Kind::left_out, phrase("Bays with other bays inside them, which have no slab"),
                            bounds(bay));
            } else if (crosses_itself(bay)) {
                notes_->add(Notes::Kind::left_out, phrase("Bays whose outline touches itself, which have no slab"),
                            bounds(bay));
            } else if (breadth_of(bay) < unit::cm(22)) {
                notes_->add(Notes::Kind::left_out, phrase("Bays too narrow for a slab"), bounds(bay));
            } else {
                fill({bay});
            }
        }
        taken_.insert(taken_.end(), all.begin(), all.end());
    }

    void add_balconies() {
        const std::vector<Segment> on_beams = loose_on(roles_->layers(LayerRole::beams));
        std::vector<Segment> lines = loose_on(roles_->layers(LayerRole::slab_edges));
        for (Polygon& region : free_regions(lines)) {
            fill({.outline = std::move(region), .balcony = true});
        }
        lines.insert(lines.end(), on_beams.begin(), on_beams.end());
        for (Polygon& region : free_regions(std::move(lines))) {
            if (has_label(region) || (!labelled_ && breadth_of(region) < unit::m(2))) {
                fill({.outline = std::move(region), .balcony = true});
            } else {
                notes_->add(Notes::Kind::left_out, phrase("Outlines beside the beams that have no slab's label"),
                            bounds(region));
            }
        }
        add_labelled_balconies();
        note_unused(on_beams);
    }

    std::vector<Bay> result() {
        std::ranges::sort(slabs_, {}, [](const Bay& slab) { return reading_rank(bounds(slab.outline)); });
        return std::move(slabs_);
    }

private:
    [[nodiscard]] std::vector<Segment> lines_near(const std::vector<int>& layers, const Box& place) const {
        std::vector<Segment> lines;
        for (const int layer : layers) {
            std::ranges::copy_if(segments_of(chains_on(*underlay_, {layer})), std::back_inserter(lines),
                                 [&](const Segment& line) { return place.holds(line.from) && place.holds(line.to); });
        }
        return lines;
    }

    /// A cross may be on any layer.
    [[nodiscard]] std::vector<Segment> lines_near_floor() const {
        std::vector<int> layers = shown_layers(*underlay_);
        std::ranges::copy_if(roles_->layers(), std::back_inserter(layers),
                             [&](int layer) { return !underlay_->shows(underlay_->content->layers[layer]); });
        return lines_near(layers, bounds(*floor_).grown(unit::m(4)));
    }

    [[nodiscard]] std::vector<Segment> loose_on(const std::vector<int>& layers) const {
        return edges_.loose(segments_of(chains_on(*underlay_, layers)));
    }

    [[nodiscard]] bool has_label(const Polygon& region) const {
        return std::ranges::any_of(*labels_, [&](const Label& label) {
            return label.kind == Label::Kind::slab && covers(region, label.centre());
        });
    }

    /// Those that are held up, and where there is no slab or void yet.
    [[nodiscard]] std::vector<Polygon> free_regions(std::vector<Segment> lines) const {
        const auto is_taken = [&](Point p) {
            return std::ranges::any_of(taken_, [&](const Polygon& other) { return covers(other, p); });
        };
        std::erase_if(lines, [&](const Segment& line) { return is_taken(line.middle()); });
        std::vector<Polygon> regions = edges_.regions(std::move(lines));
        std::erase_if(regions, [&](const Polygon& region) {
            const auto within = [&](const Polygon& other) { return covers(region, inner_point(other)); };
            return area(region) < unit::m2(0.4) || breadth_of(region) < unit::cm(22) || region.size() > 200 ||
                   is_taken(inner_point(region)) || std::ranges::any_of(taken_, within) || crosses_itself(region) ||
                   !edges_.holds_up(region);
        });
        return regions;
    }

    /// A slab's label outside every bay shows that there is a balcony, whose edge may be on any layer.
    void add_labelled_balconies() {
        constexpr Length deepest = unit::m(4);
        const Box near_floor = bounds(*floor_).grown(deepest);
        Box wanted;
        for (const Label& label : *labels_) {
            wanted.add(label.kind == Label::Kind::slab && near_floor.holds(label.centre()) ? label.place() : Box{});
        }
        std::vector<Polygon> candidates;
        for (const int layer : wanted.empty() ? std::vector<int>{} : shown_layers(*underlay_)) {
            if (const std::vector<Segment> lines = lines_near({layer}, near_floor.grown(deepest));
                !lines.empty() && lines.size() < 5000 && !roles_->has(layer, LayerRole::beams)) {
                std::ranges::copy_if(free_regions(edges_.loose(lines)), std::back_inserter(candidates),
                                     [&](const Polygon& region) { return has_label(region); });
            }
        }
        std::ranges::sort(candidates, {}, [](const Polygon& region) { return raw(area(region)); });
        for (Polygon& region : candidates) {
            if (has_label(region)) {
                notes_->add(Notes::Kind::doubt, phrase("Balconies whose edges were taken from a layer with no role"),
                            bounds(region));
                fill({.outline = std::move(region), .balcony = true});
            }
        }
    }

    /// Returns whether a word in it calls it a void.
    bool take_labels(Bay& slab) {
        bool hole = false;
        std::erase_if(*labels_, [&](const Label& label) {
            using Kind = Label::Kind;
            if (label.kind == Kind::beam || label.kind == Kind::column || label.kind == Kind::section ||
                !covers(slab.outline, label.centre())) {
                return false;
            }
            if ((!label.name.empty() && !slab.name.empty() && label.name != slab.name) ||
                (label.thickness && slab.thickness && label.thickness != slab.thickness)) {
                notes_->add(Notes::Kind::doubt,
                            phrase("Labels that disagree with another in the same bay, and were not used"),
                            label.place(), label.text);
                return true;
            }
            slab.name = slab.name.empty() ? label.name : slab.name;
            slab.thickness = slab.thickness ? slab.thickness : label.thickness;
            slab.stair = slab.stair || label.kind == Kind::stair;
            const auto around = [&](const Polygon& opening) {
                return depth_in(opening, label.centre()) > -unit::cm(50);
            };
            hole = hole || (label.kind == Label::Kind::hole && std::ranges::none_of(slab.holes, around));
            return true;
        });
        return hole;
    }

    void fill(Bay slab) {
        const bool crossed = crosses_.cross_out(slab.outline);
        slab.holes = crossed ? std::vector<Polygon>{} : crosses_.holes_in(slab.outline);
        std::erase_if(slab.holes, [&](const Polygon& hole) {
            return std::ranges::any_of(floor_->columns,
                                       [&](const Column& column) { return covers(hole, column.centre()); });
        });
        const bool marked = take_labels(slab) || crossed;
        if (slab.balcony) {
            taken_.push_back(slab.outline);
        }
        if (marked && slab.name.empty() && !slab.thickness) {
            notes_->add(Notes::Kind::left_out,
                        slab.stair ? phrase("Stair wells, where the stair is still to be drawn")
                                   : phrase("Bays that the plan marks as voids, which have no slab"),
                        bounds(slab.outline));
            voids_.push_back(std::move(slab.outline));
            return;
        }
        if (marked) {
            notes_->add(Notes::Kind::doubt,
                        phrase("Bays that are marked as voids but have a slab's label, and got a slab"),
                        bounds(slab.outline));
        }
        slabs_.push_back(std::move(slab));
    }

    void note_unused(const std::vector<Segment>& lines) {
        for (const Segment& line : lines) {
            const auto along = [&](const Polygon& outline) {
                return bounds(outline).grown(unit::cm(2)).holds(line.middle()) &&
                       depth_in(outline, line.middle()) > -unit::cm(2);
            };
            const auto used = [&](const Bay& slab) {
                return (slab.balcony && along(slab.outline) && depth_in(slab.outline, line.middle()) < unit::cm(2)) ||
                       std::ranges::any_of(slab.holes, along);
            };
            if (line.length() >= unit::cm(50) && std::ranges::none_of(slabs_, used) &&
                std::ranges::none_of(voids_, along)) {
                notes_->add(Notes::Kind::left_out,
                            phrase("Lines of the beams' layers that are part of no beam or slab"), bounds(line));
            }
        }
    }

    const Floor* floor_;
    const Underlay* underlay_;
    const LayerRoles* roles_;
    std::vector<Label>* labels_;
    Notes* notes_;
    bool labelled_; ///< the plan labels its slabs
    FreeEdges edges_;
    Crosses crosses_;
    std::vector<Polygon> taken_; ///< by slabs or voids
    std::vector<Polygon> voids_;
    std::vector<Bay> slabs_;
};

} // namespace

std::vector<Bay> find_slabs(const Floor& floor, const Floor& before, const LayerRoles& roles,
                            std::vector<Label>& labels, Notes& notes) {
    SlabFinder finder(floor, roles, labels, notes);
    finder.fill_bays(bays_of(before));
    finder.add_balconies();
    return finder.result();
}

} // namespace lajedo::tracer
