#include "core/io/implied_ids.hpp"
#include "core/io/json.hpp"
#include "core/io/project_file.hpp"
#include "core/io/project_format.hpp"
#include "core/model/choices.hpp"

namespace lajedo {
namespace {

/// Nine decimals drop the noise of unit conversion, and survive being read and written again.
Json tidy_number(double value) {
    double rounded = value;
    parse_number(fixed(value, std::abs(value) < 1e5 ? 9 : 6), rounded);
    return rounded == std::round(rounded) && std::abs(rounded) < 1e15 ? Json(static_cast<long long>(rounded))
                                                                      : Json(rounded);
}

class ObjectWriter {
public:
    static bool wants(const char* /*key*/, bool needed) { return needed; }
    static void excludes(const char* /*key*/, const char* /*other*/) {}

    template <class T, class... As>
    void required(const char* key, T& value, As... as) {
        object_[key] = json_of(value, as...);
    }

    template <class T, class... As>
    void stated(const char* key, T& value, As... as) {
        required(key, value, as...);
    }

    template <class Object, class Base, class T, class... As>
    void optional(const char* key, T Base::* member, Object& object, As... as) {
        static const Object usual{};
        if (object.*member != usual.*member) {
            required(key, object.*member, as...);
        }
    }

    template <class T>
    static Json object_of(T& value, Json start = Json::object()) {
        ObjectWriter writer(std::move(start));
        format::describe(writer, value);
        return std::move(writer.object_);
    }

private:
    explicit ObjectWriter(Json start) : object_(std::move(start)) {}

    template <class T, class... As>
    static Json json_of(T& value, As... as) {
        if constexpr (std::is_same_v<T, std::string> || std::is_same_v<T, bool> || std::is_same_v<T, int>) {
            return value;
        } else if constexpr (std::is_same_v<T, double> && sizeof...(as) == 0) {
            return tidy_number(value);
        } else if constexpr (requires { value.number; }) {
            return value.number;
        } else if constexpr (std::is_same_v<T, format::Chosen>) {
            return value.among->at(value.index).key;
        } else if constexpr (std::is_enum_v<T>) {
            return choice(value).key;
        } else if constexpr (std::is_same_v<T, Point>) {
            const Unit<Length> in = std::get<0>(std::tuple{as..., unit::m});
            return Json::array({tidy_number(in.of(value.x)), tidy_number(in.of(value.y))});
        } else if constexpr (requires { typename T::Shares; }) {
            typename T::Shares copy = *value;
            return json_of(copy);
        } else if constexpr (requires { value.has_value(); }) {
            return value ? json_of(*value, as...) : Json();
        } else if constexpr (requires { typename T::mapped_type; }) {
            Json object = Json::object();
            for (auto& [key, item] : value) {
                object[format::key_text(key)] = json_of(item, as...);
            }
            return object;
        } else if constexpr (requires { value.emplace_back(); }) {
            Json list = Json::array();
            for (auto& item : value) {
                list.push_back(json_of(item, as...));
            }
            return list;
        } else if constexpr (sizeof...(as) == 1) {
            return tidy_number(as.of(value)...);
        } else {
            return object_of(value);
        }
    }

    Json object_;
};

} // namespace

std::string write_project(const Floor& floor) {
    Floor described = floor;
    drop_implied_ids(described);
    std::string bytes =
        format_json(ObjectWriter::object_of(described, {{"format", "lajedo"}, {"version", format_version}}));
    if (bytes.size() > largest_project_file) {
        throw InputError(phrase("The file would be larger than %1 MB, and would not open again. Remove the underlay.")
                             .with(static_cast<int>(largest_project_file >> 20)));
    }
    return bytes;
}

} // namespace lajedo
