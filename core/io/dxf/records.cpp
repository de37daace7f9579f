#include "core/io/dxf/collector.hpp"
#include "core/io/dxf/groups.hpp"
#include "core/io/encoding.hpp"
#include "core/text/input_error.hpp"

#include <dl_dxf.h>

#include <sstream>

namespace lajedo::dxf {
namespace {

/// A group of code 0 or 9, and those that follow it.
struct FileRecord {
    std::string type;
    std::vector<Group> groups;

    [[nodiscard]] std::string text(int code) const {
        const auto found = std::ranges::find(groups, code, &Group::code);
        return found != groups.end() ? found->value : "";
    }
    [[nodiscard]] double number(int code) const {
        double value = 0;
        return parse_number(text(code), value) ? value : 0;
    }
    [[nodiscard]] int whole(int code) const { return static_cast<int>(std::clamp(number(code), -1e9, 1e9)); }
    [[nodiscard]] bool flag(int code, unsigned bits) const { return (static_cast<unsigned>(whole(code)) & bits) != 0; }
    [[nodiscard]] std::string count(int code) const {
        return std::to_string(std::ranges::count(groups, code, &Group::code));
    }
};

/// Decides what each record is, and passes the entities to the library in a form that it can be trusted with.
class Dispatcher {
public:
    Dispatcher(Contents& contents, const CodePageDecoder& decode)
        : contents_(&contents), decode_(&decode), collector_(contents) {}

    [[nodiscard]] bool in_drawing() const { return section_ == "ENTITIES" || section_ == "BLOCKS"; }

    void take(FileRecord& record) {
        for (Group& group : record.groups) {
            if (std::ranges::any_of(group.value, [](char c) { return static_cast<unsigned char>(c) > 0x7F; })) {
                group.value = decoded(group.value);
            }
        }
        if (record.type != "VERTEX") {
            collector_.finish_curve();
        }
        if (record.type == "SECTION" || record.type == "ENDSEC") {
            section_ = record.text(2);
            in_layout_ = false;
            collector_.open_block("", {});
        } else if (record.type == "$ACADVER") {
            utf8_ = record.text(1) >= "AC1021";
        } else if (record.type == "$DWGCODEPAGE") {
            code_page_ = record.text(3);
        } else if (record.type == "$INSUNITS") {
            contents_->units = record.whole(70);
        } else if (record.type == "LAYER" && section_ == "TABLES") {
            collector_.declare_layer(record.text(2), record.whole(62) < 0 || record.flag(70, 1));
        } else if (record.type == "BLOCK") {
            collector_.open_block(record.text(2).empty() ? "?" : record.text(2),
                                  point_m(record.number(10), record.number(20)));
        } else if (in_drawing() && record.type != "ENDBLK" && record.type != "SEQEND" && record.type != "ATTDEF") {
            take_entity(record);
        }
    }

private:
    [[nodiscard]] std::string decoded(const std::string& bytes) const {
        if (utf8_ && is_utf8(bytes)) {
            return bytes;
        }
        const std::optional<std::string> text =
            *decode_ && !code_page_.empty() ? (*decode_)(bytes, code_page_) : std::nullopt;
        return text.value_or(from_windows_1252(bytes));
    }

    /// Why an entity is left out, or nothing.
    static std::string objection(const FileRecord& record) {
        constexpr std::array<std::string_view, 15> known{"LINE",     "ARC",    "CIRCLE", "ELLIPSE", "LWPOLYLINE",
                                                         "POLYLINE", "VERTEX", "SPLINE", "SOLID",   "TRACE",
                                                         "TEXT",     "MTEXT",  "ATTRIB", "INSERT",  "DIMENSION"};
        const bool mesh = record.type == "POLYLINE" && record.flag(70, 16U | 64U);
        if (record.whole(67) == 1) {
            return paper_space;
        }
        if (mesh || std::ranges::find(known, record.type) == known.end()) {
            return is_utf8(record.type) && record.type.size() < 40 ? record.type : damaged;
        }
        const bool readable = std::ranges::all_of(record.groups, [](const Group& group) {
            double value = 0;
            const bool numeric = (group.code >= 10 && group.code < 100) || (group.code >= 210 && group.code < 240);
            return !numeric || (parse_number(group.value, value) && std::abs(value) < 1e12);
        });
        return readable ? "" : damaged;
    }

    void take_entity(FileRecord& record) {
        // Vertices and attributes go with the entity before them.
        const bool follows = record.type == "VERTEX" || record.type == "ATTRIB";
        const std::string reason = follows && in_layout_ ? "" : objection(record);
        in_layout_ = follows ? in_layout_ : reason == paper_space;
        const bool unseen = record.whole(60) == 1 || (record.type == "ATTRIB" && record.flag(70, 1)) ||
                            (record.type == "VERTEX" && record.flag(70, 16));
        if (!reason.empty()) {
            ++contents_->skipped[contents_->skipped.size() < 100 ? reason : damaged];
        } else if (record.type == "DIMENSION" && !unseen) {
            collector_.add_dimension(record.text(2), record.text(8));
        } else if (!unseen && !in_layout_) {
            make_safe(record);
            library_.processDXFGroup(&collector_, 0, record.type);
            feed(record);
            library_.processDXFGroup(&collector_, 0, "EOF");
        }
    }

    /// The library sees the points of polylines and splines only in groups that it has read from a stream itself.
    void feed(const FileRecord& record) {
        if (record.type != "LWPOLYLINE" && record.type != "SPLINE") {
            std::ranges::for_each(record.groups, [this](const Group& group) {
                library_.processDXFGroup(&collector_, group.code, group.value);
            });
            return;
        }
        std::stringstream stream;
        for (const Group& group : record.groups) {
            constexpr std::size_t longest_line = 1000;
            stream << group.code << '\n'
                   << group.value.substr(0, std::min(longest_line, group.value.find_first_of("\r\n"))) << '\n';
        }
        std::ranges::for_each(record.groups, [&](const Group&) { library_.readDxfGroups(stream, &collector_); });
    }

    /// The library allocates whatever count an entity declares, so it is told the true ones, before the points.
    static void make_safe(FileRecord& record) {
        std::vector<Group> first;
        if (record.type == "LWPOLYLINE") {
            first = {{90, record.count(10)}};
        } else if (record.type == "SPLINE") {
            first = {{72, record.count(40)}, {73, record.count(10)}, {74, record.count(11)}};
        } else if (record.type == "MTEXT") {
            first = {{1, ""}};
            std::ranges::for_each(record.groups, [&](const Group& group) {
                first[0].value += group.code == 3 || group.code == 1 ? group.value : "";
            });
        } else if (record.type == "SOLID" && record.text(13).empty()) {
            first = {{13, record.text(12)}, {23, record.text(22)}};
        }
        // An embedded object, from code 101 on, repeats the entity's codes with other meanings.
        record.groups.erase(std::ranges::find(record.groups, 101, &Group::code), record.groups.end());
        std::erase_if(record.groups, [&](const Group& group) {
            return group.code == 3 || group.code < 0 || group.code >= 240 ||
                   std::ranges::find(first, group.code, &Group::code) != first.end();
        });
        record.groups.insert(record.groups.begin(), first.begin(), first.end());
    }

    Contents* contents_;
    const CodePageDecoder* decode_;
    Collector collector_;
    DL_Dxf library_;
    std::string section_;
    std::string code_page_;
    bool utf8_ = false;
    bool in_layout_ = false;
};

} // namespace

Contents collect(std::string_view bytes, const CodePageDecoder& decode, const Progress& progress) {
    Contents contents;
    Dispatcher dispatcher(contents, decode);
    GroupReader reader(bytes);
    FileRecord record;
    int records = 0;
    for (Group group; record.type != "EOF" && reader.next(group);) {
        if (group.code != 0 && group.code != 9) {
            record.groups.push_back(std::move(group));
        } else {
            dispatcher.take(record);
            record.type = std::move(group.value);
            record.groups.clear();
            records += record.type == "VERTEX" ? 0 : 1;
        }
        if (records > 2 * most_dxf_entities || record.groups.size() > most_dxf_points) {
            throw InputError(
                phrase("The drawing has more than %1 entities, which is the limit. Export only the floor plan.")
                    .with(most_dxf_entities));
        }
        if (progress && record.groups.empty() && records % 1024 == 0) {
            progress(reader.share_read());
        }
    }
    dispatcher.take(record);
    if (dispatcher.in_drawing() && record.type != "EOF") {
        throw InputError(phrase("The DXF file ends too soon. It may have been cut short."));
    }
    return contents;
}

} // namespace lajedo::dxf
