#include "ui/document/faults.hpp"

#include "core/text/input_error.hpp"
#include "ui/document/application.hpp"
#include "ui/document/job.hpp"

#include <iostream>

namespace lajedo {

namespace {

Text cause_of_fault() {
    try {
        throw;
    } catch (const InputError& error) {
        return error.text();
    } catch (const std::bad_alloc&) {
        return phrase("There is not enough memory.");
    } catch (const std::exception& error) {
        return verbatim(error.what());
    } catch (...) {
        return phrase("The cause is unknown.");
    }
}

} // namespace

Text report_fault() {
    Text text = phrase("Lajedo met a fault of its own: %1").with(cause_of_fault());
    std::cerr << "lajedo: " + Language()(text) + '\n';
    if (auto* application = qobject_cast<Application*>(QCoreApplication::instance())) {
        application->add_fault(text);
    }
    return text;
}

Text explain_failure() {
    try {
        throw;
    } catch (const Cancelled&) {
        throw;
    } catch (const InputError& error) {
        return error.text();
    } catch (...) {
        return report_fault();
    }
}

} // namespace lajedo
