#include "core/analysis/beams/beams.hpp"

#include "core/analysis/beams/stiffness.hpp"

namespace lajedo {
namespace {

/// Solves the lines whose supports and loads are known, and hands the results back to their beams.
class BeamSolver {
public:
    BeamSolver(const Floor& floor, const Layout& layout, const Loading& loading, const BeamLoads& loads,
               const DesignCode& code, Forces& forces)
        : floor_(&floor), framing_(&layout.framing), code_(&code), forces_(&forces), loads_(&loads),
          ultimate_(code.ultimate()), lasting_(code.in_service({}, loading.category_of_beams()).quasi_permanent),
          junction_unknowns_(layout.framing.junction_columns.size(), -1) {
        std::vector<bool> sound = framing_->group_sound;
        for (std::size_t beam = 0; beam < floor.beams.size(); ++beam) {
            const int group = framing_->lines[framing_->beams[beam].line].group;
            sound[group] = sound[group] && layout.beam_loads_known[beam];
        }
        for (const BeamLine& line : framing_->lines) {
            if (sound[line.group]) {
                lines_.push_back(&line);
            }
        }
    }

    void solve() {
        std::ranges::for_each(lines_, [this](const BeamLine* line) { add_elements(*line); });
        const auto starts = solve_elements(elements_, unknown_count_);
        std::size_t element = 0;
        for (const BeamLine* line : lines_) {
            ByCase<Force> arriving;
            for (const BeamNode& beam_node : line->nodes) {
                ByCase<Force> upward = arriving.times(-1.0);
                if (&beam_node != &line->nodes.back()) {
                    upward += shear_of(starts[element]);
                    arriving = walk(*line, beam_node.at, elements_[element], starts[element]);
                    ++element;
                }
                add_point(*line, beam_node, upward);
            }
            std::ranges::for_each(line->beams, [this](int beam) { forces_->beams[beam].solved = true; });
        }
    }

private:
    [[nodiscard]] int beam_at(const BeamLine& line, Length at) const {
        return *std::partition_point(line.beams.begin(), line.beams.end() - 1,
                                     [&](int beam) { return framing_->beams[beam].stretch.to < at; });
    }

    int deflection_unknown(int junction) {
        if (framing_->junction_columns[junction] < 0 && junction_unknowns_[junction] < 0) {
            junction_unknowns_[junction] = unknown_count_++;
        }
        return junction_unknowns_[junction];
    }

    void add_elements(const BeamLine& line) {
        std::vector<BeamLoad> loads;
        for (const int beam : line.beams) {
            const FramedBeam& framed = framing_->beams[beam];
            for (const BeamLoad& load : (*loads_)[beam]) {
                loads.push_back(
                    {between(framed.on_line(load.stretch.from), framed.on_line(load.stretch.to)), load.load});
            }
        }
        std::ranges::sort(loads, {}, [](const BeamLoad& load) { return raw(load.stretch.from); });
        auto first = loads.begin();
        int slope = -1;
        for (std::size_t i = 1; i < line.nodes.size(); ++i) {
            const BeamNode& start = line.nodes[i - 1];
            const Interval stretch{start.at, line.nodes[i].at};
            const Beam& beam = floor_->beams[beam_at(line, stretch.middle())];
            BeamElement& element = elements_.emplace_back();
            element.length = stretch.length();
            element.rigidity =
                code_->basis().modulus.value * beam.width * beam.height * beam.height * beam.height / 12.0;
            const int start_slope = i == 1 || start.hinge ? unknown_count_++ : slope;
            slope = unknown_count_++;
            element.unknowns = {deflection_unknown(start.junction), start_slope,
                                deflection_unknown(line.nodes[i].junction), slope};
            first =
                std::find_if(first, loads.end(), [&](const BeamLoad& load) { return load.stretch.to > stretch.from; });
            for (auto load = first; load != loads.end() && load->stretch.from < stretch.to; ++load) {
                const Interval part = common(load->stretch, stretch);
                element.loads.push_back({{part.from - stretch.from, part.to - stretch.from}, load->load});
            }
        }
    }

    static ByCase<Force> shear_of(const ByCase<BeamState>& state) {
        return state.map([](const BeamState& own) { return own.shear; });
    }

    /// Follows the shear, moment and deflection along an element. Returns the shear at its end.
    ByCase<Force> walk(const BeamLine& line, Length origin, const BeamElement& element, ByCase<BeamState> state) {
        for (const BeamLoad& load : element.loads) {
            const Interval stretch{origin + load.stretch.from, origin + load.stretch.to};
            if (stretch.length() > unit::mm(0.01)) {
                add_piece(beam_at(line, stretch.middle()), stretch, load.load, element.rigidity, state);
            }
            state = state.map([&](LoadCase load_case, const BeamState& own) {
                return own.after(stretch.length(), load.load.at(load_case), element.rigidity);
            });
        }
        return shear_of(state);
    }

    /// A stretch of the line with one uniform load.
    void add_piece(int index, Interval stretch, const ByCase<LineLoad>& load, Rigidity rigidity,
                   const ByCase<BeamState>& start) {
        const FramedBeam& framed = framing_->beams[index];
        BeamForces& beam = forces_->beams[index];
        const BeamState design = ultimate_.of(start);
        const DiagramPiece piece{stretch, ultimate_.of(load), design.shear, design.moment};
        beam.diagram.push_back(piece.on_beam(framed));
        const auto add_section = [&](Length x) {
            beam.sections.push_back(
                {framed.on_beam(stretch.from + x), start.map([&](LoadCase load_case, const BeamState& own) {
                     const BeamState there = own.after(x, load.at(load_case), rigidity);
                     return MemberForces{.shear = framed.reversed ? -there.shear : there.shear, .moment = there.moment};
                 })});
        };
        const BeamState lasting = lasting_.of(start);
        const LineLoad lasting_load = lasting_.of(load);
        const bool patterned = std::ranges::any_of(start, [](const auto& entry) { return entry.load_case.optional(); });
        for (int sixth = 0; sixth <= 6; ++sixth) {
            const Length x = stretch.length() * (sixth / 6.0);
            beam.deflection.emplace_back(framed.on_beam(stretch.from + x),
                                         lasting.after(x, lasting_load, rigidity).deflection);
            if (patterned || sixth % 6 == 0) {
                add_section(x);
            }
        }
        // Where the moment peaks with the cases on that make it sag most at the middle.
        const Combination sagging = ultimate_.worst_for(start.map([&](LoadCase load_case, const BeamState& own) {
            return own.after(stretch.length() / 2.0, load.at(load_case), rigidity).moment;
        }));
        const Length peak = DiagramPiece{stretch, sagging.of(load), sagging.of(start).shear, {}}.peak();
        if (peak > stretch.from && peak < stretch.to) {
            add_section(peak - stretch.from);
        }
    }

    void add_point(const BeamLine& line, const BeamNode& beam_node, const ByCase<Force>& upward) {
        const int index = beam_at(line, beam_node.at - unit::mm(0.01));
        const FramedBeam& framed = framing_->beams[index];
        const Length at = std::clamp(framed.on_beam(beam_node.at), Length{}, framed.stretch.length());
        add_beam_point(forces_->beams[index], at, upward, framing_->junction_columns[beam_node.junction]);
    }

    const Floor* floor_;
    const Framing* framing_;
    const DesignCode* code_;
    Forces* forces_;
    const BeamLoads* loads_;
    Combination ultimate_;
    Combination lasting_;
    std::vector<const BeamLine*> lines_;
    std::vector<BeamElement> elements_;
    std::vector<int> junction_unknowns_;
    int unknown_count_ = 0;
};

/// The tables assume rigid supports. A beam is not one if, uncracked and with creep, it sags more than 1/350 of the
/// edge that rests on it, and more than 1 cm.
void warn_of_soft_beams(const Floor& floor, const Layout& layout, const DesignCode& code, const Forces& forces,
                        Problems& problems) {
    std::map<int, std::pair<Length, std::set<int>>> soft;
    const double with_creep = 1 + code.basis().creep.value;
    for (const Panel& panel : layout.panels) {
        for (int side = 0; side < panel.side_count() && !panel.refused(); ++side) {
            for (const Bearing& bearing : panel.sides[side].bearings) {
                const auto& samples = forces.beams[bearing.beam].deflection;
                auto sample = std::lower_bound(samples.begin(), samples.end(),
                                               std::pair{bearing.on_beam.from - tolerance, Length{}});
                Length sag;
                for (; sample != samples.end() && sample->first <= bearing.on_beam.to + tolerance; ++sample) {
                    sag = std::max(sag, with_creep * sample->second);
                }
                if (sag > std::max(panel.side_length(side) / 350.0, unit::cm(1))) {
                    auto& [deepest, slabs] = soft[bearing.beam];
                    deepest = std::max(deepest, sag);
                    slabs.insert(panel.slab);
                }
            }
        }
    }
    for (const auto& [beam, found] : soft) {
        Problem problem{Severity::warning,
                        "flexible-beam",
                        {{ElementKind::beam, beam}},
                        bounds(layout.framing.beams[beam].axis),
                        {}};
        std::vector<std::string> names;
        for (const int slab : found.second) {
            problem.elements.push_back({ElementKind::slab, slab});
            names.push_back(floor.slabs[slab].name);
        }
        problem.text = phrase("%1 deflects about %2, so it is not the rigid support that the analysis assumes for %3. "
                              "Make it deeper, or add a column.")
                           .with(floor.beams[beam].name, measure(found.first, unit::cm, 1), listed(names));
        problems.push_back(std::move(problem));
    }
}

} // namespace

void analyse_beams(const Floor& floor, const Layout& layout, const Loading& loading, const Responses& responses,
                   const DesignCode& code, const Steps& steps, Forces& forces, Problems& problems) {
    const bool elastic = floor.settings.elastic_beams();
    forces.beams.resize(floor.beams.size());
    if (elastic) {
        std::ranges::transform(responses.beams, forces.beams.begin(), &BeamResponse::forces);
    } else if (floor.settings.whole_floor()) {
        const BeamLoads finer = load_beams(floor, layout, loading, responses, true, {}, forces);
        BeamSolver(floor, layout, loading, finer, code, forces).solve();
    }
    const BeamLoads loads = load_beams(floor, layout, loading, responses, false, steps, forces);
    if (!floor.settings.whole_floor()) {
        BeamSolver(floor, layout, loading, loads, code, forces).solve();
    }
    report_torsion(floor, layout, forces, problems);
    for (int beam = 0; beam < std::ssize(forces.beams); ++beam) {
        if (forces.beams[beam].solved) {
            summarise_beam(forces.beams[beam], code,
                           steps.passage({Owner::Kind::beam, beam}, Chapter::reactions,
                                         phrase("Forces, by the stiffness method")));
        }
    }
    if (!elastic) {
        warn_of_soft_beams(floor, layout, code, forces, problems);
    }
}

} // namespace lajedo
