#pragma once

#include "core/formula/record.hpp"
#include "core/model/choices.hpp"
#include "core/model/problem.hpp"
#include "core/text/expression.hpp"
#include "ui/document/document.hpp"
#include "ui/language/words.hpp"

#include <QDialog>

class QFormLayout;
class QLabel;

namespace lajedo {

class StepsView;

/// Answers one question with the project's materials as the user types, with the steps beside it.
class CalculatorDialog : public QDialog {
    Q_OBJECT

protected:
    CalculatorDialog(const Document& document, const QString& name, const QString& title, QWidget* parent);

    void add_number(const char* name, const QString& label, UnitName in, const char* text = "");
    void add_choice(const char* name, const QString& label, const std::vector<Choice>& options);
    /// Call this after adding the last field.
    void start();
    virtual void calculate() = 0;

    [[nodiscard]] const Project& project() const { return document_->floor(); }
    [[nodiscard]] int chosen(const char* name) const;
    /// Reads a field. Empty if nothing is typed. Text that is not a number adds a problem.
    template <class Q>
    std::optional<Q> value(const char* name, Unit<Q> in, Problems& problems) const {
        const std::string text = typed(name);
        const std::optional<Q> number = parse_as(text, in, ui_language());
        if (!number && !text.empty()) {
            problems.push_back({Severity::refusal,
                                "not-a-number",
                                {},
                                {},
                                phrase("“%1” is not a number, or its unit does not suit this field.").with(text)});
        }
        return number;
    }
    void show_answer(const Record& record, const std::vector<Text>& lines, const Problems& problems);

private:
    [[nodiscard]] std::string typed(const char* name) const;

    const Document* document_;
    QFormLayout* form_;
    QLabel* materials_;
    QLabel* answer_;
    StepsView* steps_;
};

} // namespace lajedo
