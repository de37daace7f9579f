#include "core/design/punching/punching_query.hpp"

#include "core/model/validate.hpp"

namespace lajedo {
namespace {

using unit::cm;

constexpr Length farthest_head = unit::m(2);

void validate_punching(const PunchingQuery& query, Problems& problems) {
    const auto range = [&]<class Q>(const char* key, const std::optional<Q>& value, Unit<Q> in, double low,
                                    double high) {
        if (const auto text = value ? out_of_range(key, in.of(*value), low, high, in) : std::nullopt) {
            problems.push_back({Severity::refusal, "out-of-range", {}, {}, *text});
        }
    };
    range("c1-cm", std::optional(query.sides[0]), cm, 5, 500);
    range("c2-cm", std::optional(query.sides[1]), cm, 5, 500);
    range("depth-cm", std::optional(query.depth), cm, 4, 200);
    range("thickness-cm", query.thickness, cm, cm.of(query.depth) + 0.5, 250);
    if (query.steel_ratio > 0.06 && query.steel_ratio < 6) {
        problems.push_back(
            {Severity::refusal, "out-of-range", {}, {}, phrase("“ratio” is a fraction: 0.0096 for 0.96 %.")});
    } else {
        range("ratio", std::optional(query.steel_ratio), unit::none, 0, 0.06);
    }
    range("force", std::optional(query.force), unit::kN, 0.1, 50000);
    range("moment-1", query.moments[0], unit::kNm, -10000, 10000);
    range("moment-2", query.moments[1], unit::kNm, -10000, 10000);
    range("beta", query.beta, unit::none, 1, 5);
    range("head-reach-cm", query.head_reach, cm, 5, 300);
    range("head-depth-cm", query.head_depth, cm, 2, 100);
    if (query.head_reach.has_value() != query.head_depth.has_value() || (query.head_reach && !query.head)) {
        problems.push_back({Severity::refusal,
                            "incomplete",
                            {},
                            {},
                            phrase("Give a head both its reach and its depth, or neither to have it sized.")});
    }
}

PunchingSite site_of(const PunchingQuery& query, const Steps& steps) {
    if (steps.recording()) {
        steps.remark(Text("%1.").with(choice(query.position).label));
    }
    const auto moment = [&](const Text& title, const char* symbol, const std::optional<Moment>& given) {
        return given ? steps.given(title, symbol, unit::kNm, *given) : steps.known(symbol, unit::kNm, {});
    };
    PunchingSite site{
        .position = query.position,
        .sides = query.sides,
        .round = query.round,
        .thickness = steps.known("h", cm, query.thickness.value_or(query.depth + cm(3))),
        .depth = steps.given(phrase("Effective depth, the mean of both ways"), "d", cm, query.depth),
        .force = steps.given(phrase("Design force"), "V_d", unit::kN, query.force),
        .moments = std::array{moment(phrase("Design moment, with its eccentricity along c1"), "M_1", query.moments[0]),
                              moment(phrase("Design moment, with its eccentricity along c2"), "M_2", query.moments[1])},
        .steel = query.steel,
        .top_steel = [steel = query.steel_ratio * query.depth](Length) { return steel; }};
    if (query.beta) {
        site.beta = steps.given(phrase("Factor for eccentricity, as set"), "β", unit::none, *query.beta);
    }
    return site;
}

} // namespace

PunchingAnswer answer_punching(PunchingQuery query, const Steps& steps) {
    PunchingAnswer answer;
    query.sides[1] = query.round ? query.sides[0] : query.sides[1];
    validate_punching(query, answer.problems);
    query.project.steel = query.project.steel.empty() ? options_for(query.project).steels.at(1) : query.project.steel;
    const auto code = make_code(query.project, steps, answer.problems);
    if (!code || !answer.problems.empty()) {
        return answer;
    }
    const Steps own = steps.passage({}, Chapter::shear, phrase("Punching"));
    PunchingSite site = site_of(query, own);
    if (query.head) {
        site.head = query.head_reach && query.head_depth ? ColumnHead{*query.head, *query.head_reach, *query.head_depth}
                                                         : size_head(site, *query.head, farthest_head, false, *code);
    }
    answer.head = site.head;
    const Punching& punching = answer.punching.emplace(check_punching(site, *code, own));
    if (!punching.passes()) {
        answer.remedies = remedies_for(site, farthest_head, false, *code);
        answer.problems.push_back(
            {Severity::failure, "punching", {}, {}, punching_fault(punching, !answer.remedies.empty())});
    }
    if (const auto doubt = doubt_at_the_face(punching)) {
        answer.problems.push_back({Severity::warning, "punching-face", {}, {}, *doubt});
    }
    return answer;
}

} // namespace lajedo
