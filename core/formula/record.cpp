#include "core/formula/record.hpp"

#include "core/formula/steps.hpp"

namespace lajedo {

const Node* Record::add(Node node) {
    node.record = this;
    return &nodes_.emplace_back(node);
}

int Record::add(Passage passage) {
    passages_.push_back(std::move(passage));
    return static_cast<int>(passages_.size()) - 1;
}

void Record::add(Step step) {
    passages_.at(step.passage).steps.push_back(static_cast<int>(steps_.size()));
    steps_.push_back(std::move(step));
}

const Node* detail::join(Operation operation, const Node* left, const Node* right) {
    return left->record->add(Node{.operation = operation, .left = left, .right = right});
}

const Node* detail::number(Record& record, double value, UnitName unit) {
    return record.add(Node{.value = value, .unit = unit});
}

const Node* Steps::write(const Text& title, const char* clause, Node symbol, const Node* formula) const {
    symbol.operation = Operation::symbol;
    symbol.step = static_cast<int>(record_->steps().size());
    const Node* result = record_->add(symbol);
    record_->add(Step{.passage = passage_, .title = title, .clause = clause, .result = result, .formula = formula});
    return result;
}

void Steps::write_check(const Text& title, const char* clause, const Node* acting, const Node* limit,
                        bool passes) const {
    record_->add(Step{.kind = Step::Kind::check,
                      .passage = passage_,
                      .title = title,
                      .clause = clause,
                      .result = acting,
                      .limit = limit,
                      .passes = passes});
}

void Steps::remark(const Text& text, const char* clause) const {
    if (recording()) {
        record_->add(Step{.kind = Step::Kind::remark, .passage = passage_, .title = text, .clause = clause});
    }
}

} // namespace lajedo
