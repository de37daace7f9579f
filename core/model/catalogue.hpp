#pragma once

#include "core/model/floor.hpp"
#include "core/text/text.hpp"

namespace lajedo {

/// What a slab is for, as far as its least thickness goes.
enum class Duty : std::uint8_t { floor, roof, vehicles, heavy_vehicles };

enum class RoomCode : std::uint8_t { nbr6120, en1991 };

/// A row of NBR 6120:2019, table 10 or 13, or a category of EN 1991-1-1.
struct Room {
    const char* key;
    Text label;
    Pressure live;
    Use use;
    bool reducible;          ///< whether columns may reduce it over several floors
    const char* counterpart; ///< the nearest room of the other code
    Duty duty = Duty::floor;
    RoomCode code = RoomCode::nbr6120;
    char category = ' '; ///< of EN 1991

    [[nodiscard]] const char* source() const { return code == RoomCode::nbr6120 ? "NBR 6120" : "EN 1991-1-1"; }
};

const std::vector<Room>& rooms();
/// Null when there is none by that key.
const Room* find_room(std::string_view key);

/// A finish of NBR 6120:2019. Its layer has no name: the label becomes one in the user's language.
struct Finish {
    Text label;
    Layer layer;
};

const std::vector<Finish>& finishes();

} // namespace lajedo
