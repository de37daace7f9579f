#pragma once

#include "core/model/floor.hpp"

namespace lajedo {

/// What a layer of a plan stands for. The texts of every layer that has a role are read as labels.
enum class LayerRole : std::uint8_t {
    beams,     ///< by their faces, or by their axes if few of the lines are in pairs
    beam_axes, ///< a beam on every line
    columns,
    labels,
    slab_edges,
    walls, ///< that stand on the floor
    walls_as_beams,
    bearing_walls
};

/// The roles of an underlay's layers, by their places in its list. A layer may have several.
class LayerRoles {
public:
    void add(int layer, LayerRole role) { roles_.emplace(layer, role); }
    void clear(int layer) {
        std::erase_if(roles_, [layer](const auto& entry) { return entry.first == layer; });
    }

    [[nodiscard]] bool has(int layer, LayerRole role) const { return roles_.contains({layer, role}); }
    /// The first, if it has several.
    [[nodiscard]] std::optional<LayerRole> of(int layer) const {
        const auto found = roles_.lower_bound({layer, LayerRole{}});
        return found != roles_.end() && found->first == layer ? std::optional(found->second) : std::nullopt;
    }
    /// Those with a given role, or with any.
    [[nodiscard]] std::vector<int> layers(std::optional<LayerRole> wanted = {}) const {
        std::vector<int> found;
        for (const auto& [layer, role] : roles_) {
            if (role == wanted.value_or(role) && (found.empty() || found.back() != layer)) {
                found.push_back(layer);
            }
        }
        return found;
    }

private:
    std::set<std::pair<int, LayerRole>> roles_;
};

inline constexpr Length widest_gap_allowed = unit::m(10);

struct TraceRequest {
    LayerRoles roles;
    Length widest_gap = unit::m(2); ///< of the doors and windows that are bridged
    // New elements copy these, in whatever the plan does not say.
    Beam beam{};
    Slab slab{.dead = unit::kN_m2(1), .live = unit::kN_m2(1.5)};
    Wall wall{.masonry = Masonry{}};
    bool first_thickness = true; ///< slabs without a label take a thickness from their spans, and not from `slab`
};

} // namespace lajedo
