#include "ui/panels/section_calculator.hpp"

#include "core/sheet/section_summary.hpp"
#include "core/text/expression.hpp"
#include "ui/language/words.hpp"
#include "ui/paint/lettering.hpp"
#include "ui/panels/steps_view.hpp"

#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

namespace lajedo {

SectionCalculator::SectionCalculator(const Document& document, QWidget* parent)
    : QDialog(parent), document_(&document), materials_(new QLabel), answer_(new QLabel), steps_(new StepsView) {
    setObjectName("section_calculator");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Section calculator"));
    auto* columns = new QHBoxLayout(this);
    auto* form = new QFormLayout;
    columns->addLayout(form);
    columns->addWidget(steps_, 1);
    steps_->setMinimumWidth(380);
    form->addRow(materials_);
    const auto add = [&](const char* name, const QString& label, UnitName in, const char* text = "") {
        auto* edit = new QLineEdit(text);
        edit->setObjectName(name);
        edit->setAlignment(Qt::AlignRight);
        edit->setMaximumWidth(100);
        auto* caption = new QLabel;
        const auto name_unit = [caption, label, in] { caption->setText(QString("%1 (%2)").arg(label, words(in))); };
        connect(&document, &Document::floor_changed, caption, name_unit);
        name_unit();
        form->addRow(caption, edit);
        connect(edit, &QLineEdit::textChanged, this, &SectionCalculator::calculate);
    };
    add("thickness", tr("Thickness"), unit::cm, "12");
    add("depth", tr("Effective depth"), unit::cm, "9");
    add("moment", tr("Design moment"), unit::kNm_m, "10");
    add("area", tr("Steel"), unit::cm2_m);
    add("diameter", tr("or diameter"), unit::mm);
    add("spacing", tr("and spacing"), unit::cm);
    add("service_moment", tr("Frequent moment"), unit::kNm_m);
    for (QLabel* label : {materials_, answer_}) {
        label->setTextFormat(Qt::PlainText);
        label->setWordWrap(true);
    }
    connect(steps_, &StepsView::link_followed, steps_, &StepsView::mark);
    answer_->setObjectName("answer");
    answer_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    answer_->setMinimumSize(260, 10 * fontMetrics().height());
    answer_->setAlignment(Qt::AlignTop);
    form->addRow(answer_);
    connect(&document, &Document::floor_changed, this, &SectionCalculator::calculate);
    calculate();
}

template <class Q>
std::optional<Q> SectionCalculator::value(const QString& name, Unit<Q> in, Problems& problems) const {
    const std::string typed = findChild<QLineEdit*>(name)->text().trimmed().toStdString();
    if (const std::optional<Q> number = parse_as(typed, in, ui_language())) {
        return number;
    }
    if (!typed.empty()) {
        problems.push_back({Severity::refusal,
                            "not-a-number",
                            {},
                            {},
                            phrase("“%1” is not a number, or its unit does not suit this field.").with(typed)});
    }
    return std::nullopt;
}

void SectionCalculator::calculate() {
    const Project& project = document_->floor();
    SectionAnswer answer;
    Problems& typos = answer.problems;
    const SectionQuery query{project,
                             value("thickness", unit::cm, typos).value_or(Length{}),
                             value("depth", unit::cm, typos).value_or(Length{}),
                             value("moment", unit::kNm_m, typos),
                             value("area", unit::cm2_m, typos),
                             value("diameter", unit::mm, typos),
                             value("spacing", unit::cm, typos),
                             value("service_moment", unit::kNm_m, typos)};
    Record record;
    if (typos.empty()) {
        answer = check_section(query, Steps(&record));
    }
    Composer composer(ui_language(), text_width);
    // The section's own steps come first, and the materials after them.
    for (auto passage = record.passages().rbegin(); passage != record.passages().rend() && answer.minimum; ++passage) {
        composer.heading(3, passage->heading);
        composer.steps(record, *passage);
    }
    steps_->show_blocks(std::move(composer.blocks));
    QStringList lines;
    std::ranges::transform(section_summary(answer), std::back_inserter(lines), words<Text>);
    std::ranges::transform(answer.problems, std::back_inserter(lines),
                           [](const Problem& problem) { return '\n' + words(problem.text); });
    materials_->setText(qstring(options_for(project).title + ", " + project.concrete + ", " + project.steel));
    answer_->setText('\n' + lines.join('\n'));
}

} // namespace lajedo
