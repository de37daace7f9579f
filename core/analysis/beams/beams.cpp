#include "core/analysis/beams/beams.hpp"

#include "core/analysis/beams/stiffness.hpp"

namespace lajedo {
namespace {

/// Solves the lines whose supports and loads are known, and hands the results back to their beams.
class BeamSolver {
public:
    BeamSolver(const Floor& floor, const Layout& layout, const DesignCode& code, Forces& forces)
        : floor_(&floor), framing_(&layout.framing), code_(&code), forces_(&forces),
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
        lasting_share_ = lasting_share_on_beams(floor, code);
    }

    void solve() {
        std::ranges::for_each(lines_, [this](const BeamLine* line) { add_elements(*line); });
        const auto starts = solve_elements(elements_, unknown_count_);
        std::size_t element = 0;
        for (const BeamLine* line : lines_) {
            DeadAndLive<Force> arriving;
            for (const BeamNode& beam_node : line->nodes) {
                DeadAndLive<Force> upward{-arriving.dead, -arriving.live};
                if (&beam_node != &line->nodes.back()) {
                    upward += {starts[element].dead.shear, starts[element].live.shear};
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
            for (const BeamLoad& load : forces_->beams[beam].loads) {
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

    /// Follows the shear, moment and deflection along an element. Returns the shear at its end.
    DeadAndLive<Force> walk(const BeamLine& line, Length origin, const BeamElement& element,
                            const DeadAndLive<ElementStart>& start) {
        const auto piece_for = [&](double on_dead, double on_live) {
            return DiagramPiece{{},
                                {},
                                on_dead * start.dead.shear + on_live * start.live.shear,
                                on_dead * start.dead.moment + on_live * start.live.moment};
        };
        const auto advance = [](DiagramPiece& piece, Interval stretch, LineLoad load) {
            piece = {stretch, load, piece.shear_at(piece.stretch.to), piece.moment_at(piece.stretch.to)};
        };
        const double gamma_g = code_->basis().gamma_g.value;
        const double gamma_q = code_->basis().gamma_q.value;
        DiagramPiece design = piece_for(gamma_g, gamma_q);
        DiagramPiece lasting = piece_for(1, lasting_share_);
        Length deflection = start.dead.deflection + lasting_share_ * start.live.deflection;
        double slope = start.dead.slope + lasting_share_ * start.live.slope;
        DeadAndLive<Force> shear{start.dead.shear, start.live.shear};
        for (const BeamLoad& load : element.loads) {
            const Interval stretch{origin + load.stretch.from, origin + load.stretch.to};
            const Length length = stretch.length();
            advance(design, stretch, load.load.combined(gamma_g, gamma_q));
            advance(lasting, stretch, load.load.combined(1, lasting_share_));
            shear += {-load.load.dead * length, -load.load.live * length};
            const auto sag = [&](Length x) {
                return deflection + slope * x -
                       (lasting.moment / 2.0 + lasting.shear * x / 6.0 - lasting.load * x * x / 24.0) * x * x /
                           element.rigidity;
            };
            if (length > unit::mm(0.01)) {
                const int index = beam_at(line, stretch.middle());
                const FramedBeam& framed = framing_->beams[index];
                BeamForces& beam = forces_->beams[index];
                beam.diagram.push_back(design.on_beam(framed));
                for (int sixth = 0; sixth <= 6; ++sixth) {
                    beam.deflection.emplace_back(framed.on_beam(stretch.from + length * (sixth / 6.0)),
                                                 sag(length * (sixth / 6.0)));
                }
            }
            deflection = sag(length);
            slope -=
                ratio((lasting.moment + lasting.shear * length / 2.0 - lasting.load * length * length / 6.0) * length,
                      element.rigidity);
        }
        return shear;
    }

    void add_point(const BeamLine& line, const BeamNode& beam_node, const DeadAndLive<Force>& upward) {
        const int index = beam_at(line, beam_node.at - unit::mm(0.01));
        const FramedBeam& framed = framing_->beams[index];
        const Length at = std::clamp(framed.on_beam(beam_node.at), Length{}, framed.stretch.length());
        add_beam_point(forces_->beams[index], at, upward, framing_->junction_columns[beam_node.junction]);
    }

    const Floor* floor_;
    const Framing* framing_;
    const DesignCode* code_;
    Forces* forces_;
    std::vector<const BeamLine*> lines_;
    std::vector<BeamElement> elements_;
    std::vector<int> junction_unknowns_;
    int unknown_count_ = 0;
    double lasting_share_ = 0;
};

/// Puts a solved beam's results in order along it, and finds their extremes.
void summarise(BeamForces& beam, const DesignCode& code, const Steps& steps) {
    using unit::kN;
    for (std::vector<BeamPoint>* list : {&beam.points, &beam.supports}) {
        std::ranges::sort(*list, {}, [](const BeamPoint& point) { return raw(point.at); });
        for (BeamPoint& point : *list) {
            if (steps.recording()) {
                const bool load = list == &beam.points;
                const Text where =
                    (load ? phrase("From a beam at %1") : phrase("Support at %1")).with(measure(point.at, unit::m));
                point.source =
                    steps.given(phrase("%1, dead").with(where), load ? "P_g" : "R_g", kN, point.force.dead).node;
                point.live_source =
                    steps.given(phrase("%1, live").with(where), load ? "P_q" : "R_q", kN, point.force.live).node;
            }
        }
    }
    std::ranges::sort(beam.diagram, {}, [](const DiagramPiece& piece) { return raw(piece.stretch.from); });
    std::sort(beam.deflection.begin(), beam.deflection.end());
    Moment sagging;
    Moment hogging;
    Force shear;
    for (const DiagramPiece& piece : beam.diagram) {
        sagging = std::max(sagging, piece.moment_at(piece.peak()));
        hogging = std::max({hogging, -piece.moment, -piece.moment_at(piece.stretch.to)});
        shear = std::max({shear, magnitude(piece.shear), magnitude(piece.shear_at(piece.stretch.to))});
    }
    std::ranges::stable_sort(beam.envelope, {}, [](const EnvelopePoint& point) { return raw(point.at); });
    for (const EnvelopePoint& point : beam.envelope) {
        sagging = std::max(sagging, point.greatest);
        hogging = std::max(hogging, -point.least);
        shear = std::max(shear, point.shear);
    }
    beam.torque = beam.torque.value > unit::kNm(0.005)
                      ? steps.given(phrase("Greatest torque"), "T_d", unit::kNm, beam.torque.value)
                      : Term<Moment>{};
    Length deepest;
    std::ranges::for_each(beam.deflection, [&](const auto& sample) { deepest = std::max(deepest, sample.second); });
    const auto without_noise = [](Moment moment) { return moment < unit::kNm(1e-6) ? Moment{} : moment; };
    beam.sagging = steps.given(phrase("Greatest sagging moment"), "M_d", unit::kNm, without_noise(sagging));
    beam.hogging = steps.given(phrase("Greatest hogging moment"), "M_d", unit::kNm, without_noise(hogging));
    beam.shear = steps.given(phrase("Greatest shear"), "V_d", kN, shear);
    beam.long_term_deflection = steps.let(phrase("Greatest deflection, uncracked, with creep"), "a_∞", unit::cm,
                                          steps.known("a_0", unit::cm, deepest) * (1 + code.basis().creep));
}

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

void analyse_beams(const Floor& floor, const Layout& layout, const Responses& responses, const DesignCode& code,
                   const Steps& steps, Forces& forces, Problems& problems) {
    const bool elastic = floor.settings.elastic_beams();
    forces.beams.resize(floor.beams.size());
    if (elastic) {
        std::ranges::transform(responses.beams, forces.beams.begin(), &BeamResponse::forces);
    } else if (floor.settings.whole_floor()) {
        load_beams(floor, layout, responses, code, true, {}, forces);
        BeamSolver(floor, layout, code, forces).solve();
    }
    load_beams(floor, layout, responses, code, false, steps, forces);
    if (!floor.settings.whole_floor()) {
        BeamSolver(floor, layout, code, forces).solve();
    }
    report_torsion(floor, layout, forces, problems);
    for (int beam = 0; beam < std::ssize(forces.beams); ++beam) {
        if (forces.beams[beam].solved) {
            summarise(forces.beams[beam], code,
                      steps.passage({Owner::Kind::beam, beam}, Chapter::reactions,
                                    phrase("Forces, by the stiffness method")));
        }
    }
    if (!elastic) {
        warn_of_soft_beams(floor, layout, code, forces, problems);
    }
}

} // namespace lajedo
