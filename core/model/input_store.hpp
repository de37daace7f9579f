#pragma once

#include <any>
#include <map>
#include <typeindex>

namespace lajedo {

/// Holds at most one value of each type. It is copied and compared by value.
class InputStore {
public:
    /// Null if it holds none.
    template <class Inputs>
    [[nodiscard]] const Inputs* find() const {
        const auto found = entries_.find(typeid(Inputs));
        return found != entries_.end() ? std::any_cast<Inputs>(&found->second.value) : nullptr;
    }

    template <class Inputs>
    void set(const Inputs& inputs) {
        const auto equal = [](const std::any& a, const std::any& b) {
            return std::any_cast<const Inputs&>(a) == std::any_cast<const Inputs&>(b);
        };
        entries_[typeid(Inputs)] = {inputs, equal};
    }

    template <class Inputs>
    void erase() {
        entries_.erase(typeid(Inputs));
    }

    bool operator==(const InputStore&) const = default;

private:
    struct Entry {
        std::any value;
        bool (*equal)(const std::any&, const std::any&) = nullptr;

        bool operator==(const Entry& other) const { return equal(value, other.value); }
    };

    std::map<std::type_index, Entry> entries_;
};

} // namespace lajedo
