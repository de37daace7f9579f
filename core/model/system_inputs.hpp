#pragma once

#include "core/model/choices.hpp"

namespace lajedo {

/// How the project file treats a key: it must have it, it may lack it but is always given it, or it is given it only
/// where the value is not the default. An input that only reshapes the outline is never in the file.
enum class InFile : std::uint8_t { required, stated, optional, never };

/// In the input's unit.
struct InputRange {
    double low = 0;
    double high = 0;
};

struct InputName {
    const char* key = "";   ///< in the project file
    const char* field = ""; ///< the name of its widget
    Text title;
    InFile in_file = InFile::required;
};

/// One number or choice that the user gives a slab system. Its value is in SI base units, or an index in `choices`.
struct SystemInput {
    InputName name;
    double usual = 0;
    std::function<double(const Slab&)> get;
    std::function<void(Slab&, double)> set;
    UnitName unit{};
    std::function<InputRange(const Slab&)> range{}; ///< empty for a choice
    const std::vector<Choice>* choices = nullptr;   ///< null for a number
};

/// A button in a slab's form.
struct SystemCommand {
    const char* field = "";
    Text title;
    std::function<void(Slab&)> apply;
};

/// The refusal of a slab that has the inputs of another system too, where the usual words would not do.
struct SystemClash {
    const char* other_key = "";
    const char* code = "";
    Text text;
};

/// When a slab's form offers the share of its load along x, and the width of strong bands.
enum class StripFields : std::uint8_t { never, by_strips, always };

/// What the user says about a slab of one system. The project file, validation and the slab's form all follow it.
struct SystemInputs {
    const char* key = nullptr; ///< of its object in a slab's; null for the solid slab, which has none
    Text title;
    /// Whether a slab has these inputs.
    std::function<bool(const Slab&)> given = [](const Slab&) { return true; };
    /// Gives a slab the defaults unless it has its own, or takes them away.
    std::function<void(Slab&, bool)> set_given = [](Slab&, bool) {};
    std::vector<SystemInput> inputs{};
    Length starting_thickness{}; ///< a thinner slab is made this thick when the user changes it to this system
    StripFields strip_fields = StripFields::by_strips;
    std::vector<SystemCommand> commands{};
    std::optional<SystemClash> clash{};
    /// Fits the outline and the inputs to each other, when the user changes a slab to this system.
    std::function<void(Slab&)> adopt = [](Slab&) {};
};

/// Those of every slab system.
using AllSystemInputs = std::vector<const SystemInputs*>;

/// Describes a system whose inputs are the members of a struct that can be compared. Their defaults are the struct's.
template <class Inputs>
class InputsBuilder {
public:
    /// A slab keeps the struct in `home`, or else in its `system_inputs`.
    InputsBuilder(const char* key, Text title, std::optional<Inputs> Slab::* home = nullptr)
        : home_{home},
          built_{
              key, std::move(title), [home = home_](const Slab& slab) { return home.find(slab) != nullptr; },
              [home = home_](Slab& slab, bool given) { given ? home.set(slab, home.get(slab)) : home.erase(slab); }} {}

    template <class Q>
    InputsBuilder& number(InputName name, Q Inputs::* member, Unit<Q> in,
                          std::function<InputRange(const Slab&)> range) {
        SystemInput& input = add(std::move(name), member, [](Q value) { return raw(value); }, from_raw<Q>);
        input.unit = in;
        input.range = std::move(range);
        return *this;
    }

    template <class Q>
    InputsBuilder& number(InputName name, Q Inputs::* member, Unit<Q> in, double low, double high) {
        return number(std::move(name), member, in, [=](const Slab&) { return InputRange{low, high}; });
    }

    /// `options` are in the order of the enumeration, and must outlive the description.
    template <class Enum>
    InputsBuilder& choice(InputName name, Enum Inputs::* member, const std::vector<Choice>& options) {
        add(
            std::move(name), member, [](Enum value) { return static_cast<double>(value); },
            [](double index) { return static_cast<Enum>(static_cast<int>(index)); })
            .choices = &options;
        return *this;
    }

    [[nodiscard]] SystemInputs build() const { return built_; }

private:
    struct Home {
        std::optional<Inputs> Slab::* member;

        [[nodiscard]] const Inputs* find(const Slab& slab) const {
            if (member == nullptr) {
                return slab.system_inputs.find<Inputs>();
            }
            const std::optional<Inputs>& own = slab.*member;
            return own ? &*own : nullptr;
        }
        [[nodiscard]] Inputs get(const Slab& slab) const {
            const Inputs* found = find(slab);
            return found != nullptr ? *found : Inputs{};
        }
        void set(Slab& slab, const Inputs& inputs) const {
            if (member == nullptr) {
                slab.system_inputs.set(inputs);
            } else {
                slab.*member = inputs;
            }
        }
        void erase(Slab& slab) const {
            member == nullptr ? slab.system_inputs.erase<Inputs>() : (slab.*member).reset();
        }
    };

    template <class T, class ToNumber, class FromNumber>
    SystemInput& add(InputName name, T Inputs::* member, ToNumber to_number, FromNumber from_number) {
        const auto get = [=, home = home_](const Slab& slab) { return to_number(home.get(slab).*member); };
        const auto set = [=, home = home_](Slab& slab, double value) {
            Inputs inputs = home.get(slab);
            inputs.*member = from_number(value);
            home.set(slab, inputs);
        };
        return built_.inputs.emplace_back(SystemInput{std::move(name), to_number(Inputs{}.*member), get, set});
    }

    Home home_;
    SystemInputs built_;
};

} // namespace lajedo
