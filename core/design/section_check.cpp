#include "core/design/section_check.hpp"

#include "core/model/validate.hpp"

namespace lajedo {
namespace {

using unit::cm;
using unit::cm2_m;
using unit::kNm_m;
using unit::mm;

void validate_query(const SectionQuery& query, Problems& problems) {
    const auto refuse = [&](const char* code, const Text& text) {
        problems.push_back({Severity::refusal, code, {}, {}, text});
    };
    const auto range = [&]<class Q>(const char* key, const std::optional<Q>& value, Unit<Q> in, double low,
                                    double high) {
        if (const auto text = value ? out_of_range(key, in.of(*value), low, high, in) : std::nullopt) {
            refuse("out-of-range", *text);
        }
    };
    range("thickness-cm", std::optional(query.thickness), cm, 4, 200);
    if (problems.empty()) {
        range("depth-cm", std::optional(query.depth), cm, 2, cm.of(query.thickness) - 0.5);
    }
    range("moment", query.moment, kNm_m, 0, 10000);
    range("as-cm2-m", query.area, cm2_m, 0, 1000);
    range("diameter-mm", query.diameter, mm, 3, 40);
    range("spacing-cm", query.spacing, cm, 3, 100);
    range("service-moment", query.service_moment, kNm_m, 0, 10000);
    if (query.diameter.has_value() != query.spacing.has_value() || (query.service_moment && !query.diameter)) {
        refuse("incomplete", phrase("Bars need both “diameter-mm” and “spacing-cm”, and a service moment needs bars."));
    } else if (query.area && query.diameter) {
        refuse("ambiguous", phrase("Give either “as-cm2-m” or bars, not both."));
    }
}

class SectionChecker {
public:
    SectionChecker(const SectionQuery& query, const DesignCode& code, const Steps& steps, SectionAnswer& answer)
        : query_(&query), code_(&code), steps_(steps), answer_(&answer),
          section_{steps.given(phrase("Thickness"), "h", cm, query.thickness),
                   steps.given(phrase("Effective depth"), "d", cm, query.depth)} {}

    void run() {
        std::optional<Term<SlabMoment>> moment;
        if (query_->moment) {
            design_for(moment.emplace(steps_.given(phrase("Design moment"), "m_d", kNm_m, *query_->moment)));
        }
        const auto minimum = code_->minimum_steel(steps_, SteelRole::one_way, section_, {});
        answer_->minimum = minimum.value;
        if (query_->diameter && query_->spacing) {
            const auto diameter = steps_.given(phrase("Diameter"), "ø", mm, *query_->diameter);
            const ReinforcedSection bars =
                reinforce(section_, diameter, steps_.given(phrase("Spacing"), "s", cm, *query_->spacing), steps_);
            check_steel(bars.steel, minimum, moment);
            check_cracks(bars);
        } else if (query_->area) {
            check_steel(steps_.given(phrase("Steel provided"), "A_s", cm2_m, *query_->area), minimum, moment);
        }
    }

private:
    void fail(const char* code, const Text& text) {
        answer_->problems.push_back({Severity::failure, code, {}, {}, text});
    }

    void design_for(Term<SlabMoment> moment) {
        const Flexure flexure = code_->flexure(steps_, section_, moment);
        if (flexure.neutral_axis) {
            answer_->neutral_axis = flexure.neutral_axis->value;
            answer_->domain = flexure.domain;
        }
        if (flexure.steel) {
            answer_->required = flexure.steel->value;
        }
        if (!flexure.ductile) {
            Length added = cm(1);
            while (
                !code_->flexure({}, {{query_->thickness + added}, {query_->depth + added}}, {moment.value}).ductile) {
                added += cm(1);
            }
            fail("flexure", phrase("The section is too thin for %1. It would pass with a thickness of %2.")
                                .with(measure(moment.value, kNm_m), brief(query_->thickness + added, cm)));
        }
    }

    void check_steel(Term<SteelArea> steel, Term<SteelArea> minimum, const std::optional<Term<SlabMoment>>& moment) {
        const Resistance resistance = code_->resistance(steps_, section_, steel);
        answer_->provided = steel.value;
        answer_->moment_resisting = resistance.moment.value;
        answer_->shear_resisting = code_->shear_resistance(steps_, section_, steel, false).value;
        if (!moment) {
            answer_->neutral_axis = resistance.neutral_axis.value;
            answer_->domain = resistance.domain;
        } else if (!steps_.check(phrase("Bending"), *moment, resistance.moment)) {
            fail("too-little-steel", phrase("The steel resists %1, less than the moment of %2.")
                                         .with(measure(resistance.moment.value, kNm_m), measure(moment->value, kNm_m)));
        }
        if (!resistance.ductile) {
            fail("ductility", phrase("With this much steel the neutral axis is too deep for a ductile failure."));
        }
        if (!steps_.check(phrase("Enough steel"), minimum, steel)) {
            fail("too-little-steel",
                 phrase("The steel is less than the minimum of %1 for main bars.").with(measure(minimum.value, cm2_m)));
        }
        if (const auto most = code_->maximum_steel(steps_, section_);
            !steps_.check(phrase("Not too much steel"), steel, most)) {
            fail("too-much-steel",
                 phrase("The steel is more than the maximum of %1.").with(measure(most.value, cm2_m)));
        }
    }

    void check_cracks(const ReinforcedSection& bars) {
        if (!query_->service_moment) {
            return;
        }
        const auto width = code_->crack_width(
            steps_, bars, steps_.given(code_->basis().crack_moment_title(), "m_ser", kNm_m, *query_->service_moment));
        answer_->crack_width = width.value;
        if (const auto limit = code_->basis().crack_limit; !steps_.check(phrase("Crack width"), width, limit)) {
            fail("crack-width", phrase("Cracks open to %1, more than the %2 allowed.")
                                    .with(measure(width.value, mm), brief(limit.value, mm)));
        }
    }

    const SectionQuery* query_;
    const DesignCode* code_;
    Steps steps_;
    SectionAnswer* answer_;
    Section section_;
};

} // namespace

SectionAnswer check_section(const SectionQuery& query, const Steps& steps) {
    SectionAnswer answer;
    validate_query(query, answer.problems);
    const auto code = make_code(query.project, steps, answer.problems);
    if (code && answer.problems.empty()) {
        SectionChecker(query, *code, steps.passage({}, Chapter::steel, phrase("Section")), answer).run();
    }
    return answer;
}

} // namespace lajedo
