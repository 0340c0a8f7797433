// What the C++ class needs before its own declarations.

#include <new>
#include <ostream>

#define BEGIN_OF(at) (at).LOCATION_BEGIN
#define END_OF(at) (at).LOCATION_END

#include "common.inc"

inline std::ostream& operator<<(std::ostream& out, const Span& span) {
  return out << span.begin << '-' << span.end;
}

#if !WITH_POINTERS
// Move-only. It counts every object, moved from or not, and aborts if it was moved as raw bytes.
class Number {
 public:
  Number() : value_(nullptr), self_(this) { ++live_numbers; }
  explicit Number(long value) : Number() { value_ = new long(value); }
  Number(Number&& other) noexcept : Number() { value_ = other.release(); }
  Number& operator=(Number&& other) noexcept {
    delete release();
    value_ = other.release();
    return *this;
  }
  ~Number() {
    delete release();
    self_ = nullptr;
    --live_numbers;
  }

  // Traces may print a value that an action has moved away.
  long value() const { return value_ ? *value_ : 0; }

 private:
  long* release() {
    if (self_ != this) abort();
    long* value = value_;
    value_ = nullptr;
    return value;
  }

  long* value_;
  const Number* volatile self_;
};

inline Number make(long value) { return Number(value); }
inline long peek(const Number& number) { return number.value(); }
inline long take(const Number& number) { return number.value(); }
#endif

#define PRINT(stream, number) stream << "number " << peek(number)
#define FAIL_FATALLY() throw std::bad_alloc()
