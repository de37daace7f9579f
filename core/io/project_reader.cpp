#include "core/codes/design_code.hpp"
#include "core/io/dxf/reader.hpp"
#include "core/io/implied_ids.hpp"
#include "core/io/json.hpp"
#include "core/io/project_file.hpp"
#include "core/io/project_format.hpp"
#include "core/model/choices.hpp"
#include "core/model/limits.hpp"

#include <charconv>
#include <numeric>

namespace lajedo {
namespace {

/// Counts a swap of two neighbours as one edit.
std::size_t edit_distance(std::string_view a, std::string_view b) {
    std::vector<std::vector<std::size_t>> cost(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
    for (std::size_t i = 0; i <= a.size(); ++i) {
        for (std::size_t j = 0; j <= b.size(); ++j) {
            cost[i][j] = i == 0 || j == 0 ? i + j
                                          : std::min({cost[i - 1][j] + 1, cost[i][j - 1] + 1,
                                                      cost[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                cost[i][j] = std::min(cost[i][j], cost[i - 2][j - 2] + 1);
            }
        }
    }
    return cost[a.size()][b.size()];
}

bool resembles(std::string_view typed, std::string_view key) {
    return typed.size() < 64 && (same_name(typed, key) || key.starts_with(std::string(typed) + '_') ||
                                 edit_distance(typed, key) <= (key.size() > 5 ? 2U : 1U));
}

/// A place in the file, such as `slabs[L1].outline`.
struct Place {
    const Json* value;
    std::string path;

    [[noreturn]] void fail(const Text& text) const {
        throw InputError(path.empty() ? text : Text("%1: %2").with(path, text));
    }
    [[noreturn]] void expected(const Text& kind) const {
        const std::string shown =
            value->is_structured() ? std::string(value->is_array() ? "[…]" : "{…}") : value->dump();
        fail(phrase("expected %1, but found %2.").with(kind, shown.size() > 60 ? "“…”" : shown));
    }
    [[nodiscard]] Place member(const std::string& key) const {
        return {&value->at(key), path.empty() ? key : path + '.' + key};
    }
    [[nodiscard]] Place item(std::size_t index) const {
        const Json& element = (*value)[index];
        const bool named = element.is_object() && element.contains("name") && element["name"].is_string() &&
                           std::ssize(element["name"].get_ref<const std::string&>()) <= longest_name;
        return {&element, path + '[' + (named ? element["name"].get<std::string>() : std::to_string(index)) + ']'};
    }

    /// A number in quotes is taken too, with either decimal mark.
    [[nodiscard]] double number() const {
        double parsed = 0;
        if (value->is_number()) {
            return value->get<double>();
        }
        if (!value->is_string() || !parse_number(value->get<std::string>(), parsed)) {
            expected(phrase("a number"));
        }
        return parsed;
    }

    [[nodiscard]] int whole_number() const {
        const double parsed = number();
        if (parsed != std::round(parsed) || std::abs(parsed) > 1e9) {
            expected(phrase("a whole number"));
        }
        return static_cast<int>(parsed);
    }

    /// A list's next id may be one past the greatest that an element can have.
    [[nodiscard]] int id() const {
        const double parsed = value->is_number() ? value->get<double>() : 0;
        if (parsed != std::round(parsed) || parsed < 1 || parsed > greatest_id + 1) {
            expected(phrase("a whole number from 1 to %1").with(greatest_id + 1));
        }
        return static_cast<int>(parsed);
    }

    [[nodiscard]] std::string text() const {
        if (!value->is_string()) {
            expected(phrase("a text in quotes"));
        }
        return value->get<std::string>();
    }

    [[nodiscard]] std::size_t one_of(const std::vector<Choice>& all) const {
        const auto found =
            std::ranges::find_if(all, [typed = text()](const Choice& option) { return same_name(option.key, typed); });
        if (found == all.end()) {
            expected(phrase("one of %1").with(keys_of(all)));
        }
        return found - all.begin();
    }

    void read_key(const std::string& text, int& edge) const {
        const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), edge);
        if (error != std::errc{} || std::to_string(edge) != text) {
            fail(phrase("“%1” is not the number of an edge.").with(text));
        }
    }
    static void read_key(const std::string& text, std::string& key) { key = text; }
};

class ObjectReader {
public:
    explicit ObjectReader(Place place) : place_(std::move(place)) {
        if (!place_.value->is_object()) {
            place_.expected(phrase("an object in braces"));
        }
    }

    bool wants(const char* key, bool /*needed*/ = false) {
        known_.push_back(key);
        const auto found = place_.value->find(key);
        return found != place_.value->end() && !found->is_null();
    }

    void excludes(const char* key, const char* other) {
        if (wants(key)) {
            place_.fail(phrase("give either “%1” or “%2”, not both.").with(key, other));
        }
    }

    template <class T, class... As>
    void required(const char* key, T& value, As... as) {
        if (wants(key)) {
            read(place_.member(key), value, as...);
        } else if (missing_ == nullptr) {
            missing_ = key;
        }
    }

    template <class T, class... As>
    void stated(const char* key, T& value, As... as) {
        if (wants(key)) {
            read(place_.member(key), value, as...);
        }
    }

    template <class Object, class Base, class T, class... As>
    void optional(const char* key, T Base::* member, Object& object, As... as) {
        stated(key, object.*member, as...);
    }

    /// A misspelt key is reported before the key that it left missing.
    void finish() const {
        for (const auto& entry : place_.value->items()) {
            const std::string& typed = entry.key();
            if (std::ranges::find(known_, typed) != known_.end()) {
                continue;
            }
            const auto like = std::ranges::find_if(known_, [&](const char* key) { return resembles(typed, key); });
            place_.fail(like != known_.end()
                            ? phrase("the key “%1” is unknown. Did you mean “%2”?").with(typed, *like)
                            : phrase("the key “%1” is unknown. Remove it, or check its spelling.").with(typed));
        }
        if (missing_ != nullptr) {
            place_.fail(phrase("the key “%1” is missing.").with(missing_));
        }
    }

private:
    template <class T, class... As>
    static void read_collection(const Place& place, T& value, As... as) {
        if constexpr (requires { typename T::mapped_type; }) {
            const ObjectReader must_be_an_object(place);
            for (const auto& entry : place.value->items()) {
                typename T::key_type key{};
                place.read_key(entry.key(), key);
                read(place.member(entry.key()), value[key], as...);
            }
        } else {
            if (!place.value->is_array()) {
                place.expected(phrase("a list in brackets"));
            }
            for (std::size_t index = 0; index < place.value->size(); ++index) {
                read(place.item(index), value.emplace_back(), as...);
            }
        }
    }

    template <class T, class... As>
    static void read(const Place& place, T& value, As... as) {
        if constexpr (std::is_same_v<T, std::string>) {
            value = place.text();
        } else if constexpr (std::is_same_v<T, bool>) {
            if (!place.value->is_boolean()) {
                place.expected(phrase("true or false"));
            }
            value = place.value->get<bool>();
        } else if constexpr (std::is_same_v<T, int>) {
            value = place.whole_number();
        } else if constexpr (std::is_same_v<T, double> && sizeof...(as) == 0) {
            value = place.number();
        } else if constexpr (requires { value.number; }) {
            value.number = place.id();
        } else if constexpr (std::is_same_v<T, format::Chosen>) {
            value.index = place.one_of(*value.among);
        } else if constexpr (std::is_enum_v<T>) {
            value = static_cast<T>(place.one_of(choices<T>()));
        } else if constexpr (std::is_same_v<T, Point>) {
            if (!place.value->is_array() || place.value->size() != 2) {
                place.expected(phrase("two numbers, such as [4, 2.5]"));
            }
            const Unit<Length> in = std::get<0>(std::tuple{as..., unit::m});
            value = {in(place.item(0).number()), in(place.item(1).number())};
        } else if constexpr (requires { typename T::Shares; }) {
            typename T::Shares shared;
            read(place, shared);
            value = T(std::move(shared));
        } else if constexpr (requires { value.has_value(); }) {
            read(place, value.emplace(), as...);
        } else if constexpr (requires { value.clear(); }) {
            read_collection(place, value, as...);
        } else if constexpr (sizeof...(as) == 1) {
            value = (as(place.number()), ...);
            // A number may overflow only once it is in base units, and could then not be saved.
            if (!std::isfinite(raw(value))) {
                place.expected(phrase("a smaller number"));
            }
        } else {
            ObjectReader reader(place);
            format::describe(reader, value);
            reader.finish();
        }
    }

    Place place_;
    std::vector<const char*> known_;
    const char* missing_ = nullptr;
};

} // namespace

Floor read_project(std::string_view bytes) {
    const Json document = parse_json(bytes);
    const Place root{&document, ""};
    if (!document.is_object() || !document.contains("format") || !document["format"].is_string() ||
        !same_name(root.member("format").text(), "lajedo")) {
        root.fail(phrase("This is not a Lajedo project: its “format” is not “lajedo”."));
    }
    ObjectReader reader(root);
    reader.wants("format");
    if (!reader.wants("version")) {
        root.fail(phrase("the key “%1” is missing.").with("version"));
    }
    if (const int version = root.member("version").whole_number(); version < 1 || version > format_version) {
        root.fail(phrase("The file's “version” is %1, but this release reads version %2. Open it with a later release.")
                      .with(version, format_version));
    }
    Floor floor;
    format::describe(reader, floor);
    reader.finish();
    // The window paints the underlay even of a floor that is refused, so this limit cannot wait for validate().
    if (floor.underlay &&
        std::max(std::ssize(floor.underlay->content->layers), std::ssize(floor.underlay->hidden)) > most_dxf_layers) {
        root.member("underlay")
            .fail(phrase("The drawing has more than %1 layers, which is the limit.").with(most_dxf_layers));
    }
    restore_implied_ids(floor);
    respell_materials(floor);
    for (Slab& slab : floor.slabs) {
        // Many programs close an outline by repeating its first point.
        if (slab.outline.size() > 3 && slab.outline.front() == slab.outline.back()) {
            slab.outline.pop_back();
        }
    }
    return floor;
}

} // namespace lajedo
