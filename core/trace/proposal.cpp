#include "core/trace/proposal.hpp"

#include "core/geometry/spatial_index.hpp"
#include "core/text/input_error.hpp"
#include "core/trace/naming.hpp"
#include "core/trace/outlines.hpp"
#include "core/trace/pairs.hpp"
#include "core/trace/scale.hpp"

namespace lajedo {
namespace tracer {
namespace {

/// A layer with more is furniture or hatching.
constexpr std::size_t most_surveyed_lines = 30'000;

/// What one layer would give.
struct Survey {
    int layer = 0;
    std::string name; ///< in capitals
    std::vector<Member> strips{};
    double share = 0;
    std::vector<Post> posts{};
    std::set<std::string> beam_labels{}; ///< the names of those that fit its strips
    std::set<std::string> column_labels{};

    [[nodiscard]] bool called(std::initializer_list<std::string_view> words) const {
        return std::ranges::any_of(words, [&](std::string_view word) { return name.find(word) != std::string::npos; });
    }
    [[nodiscard]] bool called_walls() const { return called({"PARED", "ALVEN", "WALL", "ALV"}); }
    [[nodiscard]] bool called_beams() const { return called({"VIG", "BEAM"}); }
    [[nodiscard]] bool draws_faces() const { return share >= 0.5 && strips.size() >= 4; }
};

void match_labels(Survey& survey, std::vector<Label> labels) {
    label_members(survey.strips, labels);
    label_columns(survey.posts, labels);
    for (const Member& strip : survey.strips) {
        for (const Label& label : strip.labels) {
            const Segment axis = strip.stretch_near(label.centre());
            if (!label.name.empty() && (!label.size || magnitude(label.size->width - strip.width) < unit::cm(1.6)) &&
                distance(label.centre(), axis) < strip.width / 2.0 + 2.5 * label.letter_height) {
                survey.beam_labels.insert(label.name);
            }
        }
    }
    for (const Post& post : survey.posts) {
        const Column& column = post.column;
        if (post.label && (!post.label->size || column.shaped() ||
                           magnitude(post.label->size->width + post.label->size->height - column.size_x -
                                     column.size_y) < unit::cm(3))) {
            survey.column_labels.insert(post.label->name);
        }
    }
}

Survey survey_of(const Underlay& underlay, int layer, const std::vector<Label>& labels) {
    Survey survey{layer, underlay.content->layers[layer].name};
    std::ranges::for_each(survey.name, [](char& c) { c = c >= 'a' && c <= 'z' ? static_cast<char>(c - 32) : c; });
    const std::vector<Chain> chains = chains_on(underlay, {layer});
    const Strokes strokes = strokes_of(chains);
    if (strokes.lines.size() + strokes.arcs.size() > most_surveyed_lines) {
        return survey;
    }
    try {
        Pairing pairing = pair_faces(strokes, labels);
        std::erase_if(pairing.pieces, [](const Member& piece) { return piece.axis.length() < unit::cm(90); });
        survey.strips = std::move(pairing.pieces);
        survey.share = pairing.share;
        Notes ignored;
        for (const Column& column : find_columns(chains, {}, ignored)) {
            survey.posts.push_back({column});
        }
        match_labels(survey, labels);
    } catch (const InputError&) {
        return {layer, survey.name}; // it is too crowded to be any of these
    }
    return survey;
}

/// Takes the layer that fits the most labels, and then any that fits others. Returns whether there was one.
bool propose_by_labels(const std::vector<Survey>& surveys, std::set<std::string> Survey::* fitted, LayerRole role,
                       LayerRoles& roles) {
    std::set<std::string> covered;
    const auto gain = [&](const Survey& survey) {
        const bool free = roles.of(survey.layer).value_or(LayerRole::labels) == LayerRole::labels;
        return std::pair{std::ranges::count_if(
                             survey.*fitted, [&](const std::string& name) { return free && !covered.contains(name); }),
                         !survey.called_walls()};
    };
    while (!surveys.empty()) {
        const Survey& best = *std::ranges::max_element(surveys, {}, gain);
        // A second layer must be mostly new, or it only draws something else beside the same labels.
        if (gain(best).first < (covered.empty() ? 2 : 1) || 2 * gain(best).first <= std::ssize(best.*fitted)) {
            break;
        }
        covered.insert((best.*fitted).begin(), (best.*fitted).end());
        roles.clear(best.layer);
        roles.add(best.layer, role);
    }
    return !covered.empty();
}

void propose_beams_by_shape(const std::vector<Survey>& surveys, LayerRoles& roles) {
    const Survey* best = nullptr;
    bool named = false;
    for (const Survey& survey : surveys) {
        if (survey.called_beams() && !survey.called({"TXT", "TEXT", "COTA", "EIXO", "AX"}) && !roles.of(survey.layer)) {
            roles.add(survey.layer, LayerRole::beams);
            named = true;
        } else if (survey.draws_faces() && !survey.called_walls() && !roles.of(survey.layer) &&
                   (best == nullptr || survey.strips.size() > best->strips.size())) {
            best = &survey;
        }
    }
    if (!named && best != nullptr && std::ranges::none_of(surveys, &Survey::called_walls)) {
        roles.add(best->layer, LayerRole::beams);
    }
}

/// The layer most of whose outlines stand at the ends of beams or walls.
void propose_columns_by_shape(const std::vector<Survey>& surveys, LayerRoles& roles) {
    std::vector<Box> ends;
    for (const Survey& survey : surveys) {
        for (const Member& strip : roles.of(survey.layer) ? survey.strips : std::vector<Member>{}) {
            ends.insert(ends.end(), {bounds(strip.axis.from), bounds(strip.axis.to)});
        }
    }
    const SpatialIndex index(ends);
    std::ptrdiff_t most = 2;
    std::optional<int> best;
    for (const Survey& survey : surveys) {
        const auto at_ends = std::ranges::count_if(survey.posts, [&](const Post& post) {
            return !index.near(bounds(post.column.outline(unit::cm(10)))).empty();
        });
        if (roles.of(survey.layer) || survey.posts.empty()) {
            continue;
        }
        if (survey.called({"PILAR", "COL"})) {
            roles.add(survey.layer, LayerRole::columns);
        } else if (at_ends > most && 2 * at_ends > std::ssize(survey.posts) &&
                   !survey.called({"JANEL", "PORTA", "ESQUAD", "WINDOW", "DOOR"})) {
            most = at_ends;
            best = survey.layer;
        }
    }
    if (best && roles.layers(LayerRole::columns).empty()) {
        roles.add(*best, LayerRole::columns);
    }
}

/// Walls stand on the beams where there are any, and otherwise show where the beams go.
void propose_walls(const std::vector<Survey>& surveys, const Floor& floor, LayerRoles& roles) {
    Box beams = bounds(floor);
    for (const Survey& survey : surveys) {
        for (const Member& strip : roles.has(survey.layer, LayerRole::beams) ? survey.strips : std::vector<Member>{}) {
            beams.add(strip.place());
        }
    }
    const bool carried = !beams.empty() || !roles.layers(LayerRole::beams).empty();
    for (const Survey& survey : surveys) {
        const auto like_walls = std::ranges::count_if(survey.strips, [&](const Member& strip) {
            return strip.width <= unit::cm(35) && beams.holds(strip.chord().middle());
        });
        const bool by_shape =
            survey.share >= 0.7 && like_walls >= 6 && 10 * like_walls >= 9 * std::ssize(survey.strips);
        if (!roles.of(survey.layer) && ((survey.called_walls() && !survey.strips.empty()) || by_shape)) {
            roles.add(survey.layer, carried ? LayerRole::walls : LayerRole::walls_as_beams);
        }
    }
}

} // namespace
} // namespace tracer

LayerRoles propose_roles(const Floor& floor, const Progress& progress) {
    using namespace tracer;
    LayerRoles roles;
    if (!floor.underlay) {
        return roles;
    }
    Underlay underlay = *floor.underlay;
    std::vector<int> layers = shown_layers(underlay);
    for (const int layer : layers) {
        const std::vector<Label> labels = labels_on(underlay, {layer});
        const auto telling =
            std::ranges::count_if(labels, [](const Label& label) { return label.kind != Label::Kind::stair; });
        if (telling >= 2 || (telling == 1 && underlay.content->layers[layer].texts.size() <= 2)) {
            roles.add(layer, LayerRole::labels);
        }
    }
    std::erase_if(layers, [&](int layer) { return underlay.content->layers[layer].lines.empty(); });

    // Shapes can be judged only at the right scale, which the layer of the beams is the one to give.
    const auto count = static_cast<double>(layers.size());
    int agreeing = 0;
    for (std::size_t index = 0; index < layers.size() && !roles.layers().empty(); ++index) {
        part_of(progress, 0, 0.3)(static_cast<double>(index) / count);
        LayerRoles trial = roles;
        trial.add(layers[index], LayerRole::beams);
        trial.add(layers[index], LayerRole::columns);
        if (const ScaleCheck check = check_scale(underlay, trial); check.found && check.agreeing > agreeing) {
            agreeing = check.agreeing;
            underlay.scale = *check.found;
        }
    }
    const std::vector<Label> labels = labels_on(underlay, roles.layers());
    std::vector<Survey> surveys;
    for (const int layer : layers) {
        part_of(progress, 0.3, 1)(static_cast<double>(surveys.size()) / count);
        surveys.push_back(survey_of(underlay, layer, labels));
    }
    if (!propose_by_labels(surveys, &Survey::beam_labels, LayerRole::beams, roles)) {
        propose_beams_by_shape(surveys, roles);
    }
    const bool columns_labelled = propose_by_labels(surveys, &Survey::column_labels, LayerRole::columns, roles);
    propose_walls(surveys, floor, roles);
    if (!columns_labelled) {
        propose_columns_by_shape(surveys, roles);
    }
    return roles;
}

} // namespace lajedo
