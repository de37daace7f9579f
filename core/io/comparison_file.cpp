#include "core/io/json.hpp"
#include "core/io/results_file.hpp"
#include "core/model/choices.hpp"

namespace lajedo {
namespace {

template <class Q>
Json row_list(const Comparison& comparison, const std::vector<ComparedRow<Q>>& rows, Unit<Q> in, const char* part_key,
              std::array<const char*, 2> parts) {
    Json list = Json::array();
    for (const ComparedRow<Q>& row : rows) {
        Json item{{"name", row.name}};
        if (part_key != nullptr) {
            item[part_key] = parts.at(row.part);
        }
        for (std::size_t method = 0; method < row.by_method.size(); ++method) {
            const auto& figures = row.by_method[method];
            if (!figures) {
                continue;
            }
            Json& own = item[choice(comparison.methods[method].method).key] = {{"moment", in.of(figures->moment)}};
            const auto share =
                row.by_method.back() ? difference(figures->moment, row.by_method.back()->moment) : std::nullopt;
            own["difference"] = share ? Json(*share) : Json();
            if (figures->provided) {
                own["as_required_cm2_m"] = figures->required ? Json(unit::cm2_m.of(*figures->required)) : Json();
                own["as_provided_cm2_m"] = unit::cm2_m.of(*figures->provided);
            }
            if (figures->deflection) {
                own["deflection_cm"] = unit::cm.of(*figures->deflection);
            }
        }
        list.push_back(std::move(item));
    }
    return list;
}

} // namespace

std::string write_results(const Comparison& comparison, const Language& language) {
    Json results{
        {"reference", comparison.methods.empty() ? Json() : Json(choice(comparison.methods.back().method).key)},
        {"methods", Json::array()},
        {"left_out", Json::array()}};
    for (const ComparedMethod& method : comparison.methods) {
        results["methods"].push_back(
            {{"name", choice(method.method).key},
             {"steel_kg", unit::kg.of(method.steel)},
             {"frequency_hz", method.frequency ? Json(unit::Hz.of(*method.frequency)) : Json()},
             {"passes", method.passes}});
    }
    for (const auto& [method, reason] : comparison.left_out) {
        results["left_out"].push_back({{"name", choice(method).key}, {"text", language(reason)}});
    }
    results["spans"] = row_list(comparison, comparison.spans, unit::kNm_m, "axis", {"x", "y"});
    results["joints"] = row_list(comparison, comparison.joints, unit::kNm_m, nullptr, {});
    results["beams"] = row_list(comparison, comparison.beams, unit::kNm, "sense", {"sagging", "hogging"});
    Json& shortfalls = results["shortfalls"] = Json::array();
    for (const Shortfall& shortfall : comparison.shortfalls) {
        shortfalls.push_back(
            {{"list", std::array{"spans", "joints", "beams"}.at(static_cast<std::size_t>(shortfall.kind))},
             {"index", shortfall.row},
             {"method", choice(comparison.methods[shortfall.method].method).key},
             {"unsafe", shortfall.unsafe},
             {"cause", shortfall.cause},
             {"text", language(comparison.describe(shortfall))}});
    }
    return format_json(results);
}

} // namespace lajedo
