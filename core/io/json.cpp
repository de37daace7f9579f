#include "core/io/json.hpp"

#include "core/io/encoding.hpp"
#include "core/io/project_file.hpp"

#include <set>

namespace lajedo {
namespace {

constexpr std::size_t deepest_nesting = 32;
// Finding a key takes time in proportion to those before it, so only the one object that needs many may have them.
constexpr std::size_t most_labels = 20000;
constexpr std::size_t most_keys = 256;
constexpr std::size_t most_underlay_keys = 16;
constexpr std::size_t longest_key = 512; // a label's key may hold two names
// A value of two bytes in the file takes up to eighty in memory. These hold the largest floor, and the largest DXF.
constexpr int most_floor_values = 6'000'000;
constexpr int most_underlay_values = 24'000'000;

/// Finds what the parser would let pass: a repeated key would silently replace a value, and a file within
/// the limit on size could still fill the memory.
class Inspection : public nlohmann::json_sax<Json> {
public:
    explicit Inspection(std::string_view text) : text_(text) {}

    bool null() override { return count_value(); }
    bool boolean(bool /*value*/) override { return count_value(); }
    bool number_integer(number_integer_t /*value*/) override { return count_value(); }
    bool number_unsigned(number_unsigned_t /*value*/) override { return count_value(); }
    bool number_float(number_float_t /*value*/, const string_t& /*text*/) override { return count_value(); }
    bool string(string_t& /*value*/) override { return count_value(); }
    bool binary(binary_t& /*value*/) override { return count_value(); }
    bool start_object(std::size_t /*size*/) override { return open(); }
    bool start_array(std::size_t /*size*/) override { return open(); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }

    bool key(string_t& name) override {
        if (name.size() > longest_key) {
            throw InputError(phrase("A key is longer than %1 bytes. This is not a project file.")
                                 .with(static_cast<int>(longest_key)));
        }
        if (keys_.size() == 1) {
            in_underlay_ = name == "underlay";
            in_labels_ = name == "labels";
        }
        if (!keys_.back().insert(name).second) {
            throw InputError(phrase("The key “%1” appears twice in one object. Keep one.").with(name));
        }
        if (keys_.back().size() > keys_allowed()) {
            throw InputError(phrase("An object has more than %1 keys. This is not a project file.")
                                 .with(static_cast<int>(keys_allowed())));
        }
        return true;
    }

    bool parse_error(std::size_t position, const std::string& /*token*/, const Json::exception& /*error*/) override {
        if (position > text_.size()) {
            throw InputError(phrase("The file is empty or ends too soon. It may have been cut short while saving."));
        }
        const std::string_view before = text_.substr(0, position - 1);
        const std::size_t line_start = before.rfind('\n') + 1;
        std::size_t from = std::max(line_start, before.size() - std::min<std::size_t>(before.size(), 24));
        std::size_t to = position;
        const auto continues = [&](std::size_t at) {
            return at < text_.size() && (static_cast<unsigned char>(text_[at]) & 0xC0U) == 0x80;
        };
        for (; continues(from); ++from) {
        }
        for (; continues(to); ++to) {
        }
        std::string excerpt(text_.substr(from, to - std::min(from, to)));
        std::ranges::replace_if(excerpt, [](char c) { return c >= 0 && c < ' '; }, ' ');
        throw InputError(phrase("The file is not valid JSON at line %1, near “%2”. Numbers take a decimal point, and a "
                                "list takes no final comma.")
                             .with(static_cast<int>(std::ranges::count(before, '\n')) + 1, excerpt));
    }

private:
    [[nodiscard]] std::size_t keys_allowed() const {
        if (in_labels_ && keys_.size() == 2) {
            return most_labels;
        }
        return in_underlay_ && keys_.size() > 1 ? most_underlay_keys : most_keys;
    }

    bool count_value() {
        if (in_underlay_ && ++underlay_values_ > most_underlay_values) {
            throw InputError(
                phrase("The underlay has more than %1 values, which is the limit.").with(most_underlay_values));
        }
        if (!in_underlay_ && ++floor_values_ > most_floor_values) {
            throw InputError(phrase("The floor has more than %1 values, which is the limit.").with(most_floor_values));
        }
        return true;
    }

    bool open() {
        if (keys_.size() >= deepest_nesting) {
            throw InputError(phrase("The file nests more than %1 levels deep. This is not a project file.")
                                 .with(static_cast<int>(deepest_nesting)));
        }
        keys_.emplace_back();
        return count_value();
    }

    bool close() {
        keys_.pop_back();
        return true;
    }

    std::string_view text_;
    std::vector<std::set<std::string>> keys_;
    bool in_underlay_ = false;
    bool in_labels_ = false;
    int underlay_values_ = 0;
    int floor_values_ = 0;
};

// NOLINTNEXTLINE(misc-no-recursion): as deep as the document, which the program made
void write_inline(const Json& value, std::string& out) {
    if (!value.is_structured()) {
        out += value.dump(-1, ' ', false, Json::error_handler_t::replace);
        return;
    }
    out += value.is_object() ? '{' : '[';
    for (auto item = value.begin(); item != value.end(); ++item) {
        out += item == value.begin() ? "" : ", ";
        if (value.is_object()) {
            out += Json(item.key()).dump(-1, ' ', false, Json::error_handler_t::replace) + ": ";
        }
        write_inline(*item, out);
    }
    out += value.is_object() ? '}' : ']';
}

} // namespace

Json parse_json(std::string_view bytes) {
    if (bytes.size() > largest_project_file) {
        throw InputError(phrase("The file is larger than %1 MB, which is the limit.")
                             .with(static_cast<int>(largest_project_file >> 20)));
    }
    const std::string text = decode_text(bytes);
    Inspection inspection(text);
    Json::sax_parse(text, &inspection);
    return Json::parse(text);
}

std::string format_json(const Json& document) {
    std::string out = "{";
    for (auto entry = document.begin(); entry != document.end(); ++entry) {
        out += (entry == document.begin() ? "\n  \"" : ",\n  \"") + entry.key() + "\": ";
        if (!entry->is_array() || entry->empty() || !entry->front().is_object()) {
            write_inline(*entry, out);
            continue;
        }
        for (auto item = entry->begin(); item != entry->end(); ++item) {
            out += item == entry->begin() ? "[\n    " : ",\n    ";
            write_inline(*item, out);
        }
        out += "\n  ]";
    }
    return out + "\n}\n";
}

} // namespace lajedo
