// What the C++ class needs before its own declarations.

#define FIRST_LINE(at) (at).begin.line
#define FIRST_COLUMN(at) (at).begin.column
#define LAST_LINE(at) (at).end.line
#define LAST_COLUMN(at) (at).end.column

#include "log.inc"

static int live_objects;  // constructed and not yet destroyed
static int live_values;   // of those, the ones that hold a number

// Aborts if it is used after its end, as another type, or after being moved as raw bytes.
template <int Size>
class Counted {
 public:
  explicit Counted(long number = 0) : number_(number), self_(this), size_{Size} {
    ++live_objects;
    live_values += number != 0;
  }
  Counted(Counted&& other) noexcept : Counted(other.release()) {}
  Counted& operator=(Counted&& other) noexcept { return assign(other.release()); }
#if !WITH_MOVE_ONLY
  Counted(const Counted& other) : Counted(long(other)) {}
  Counted& operator=(const Counted& other) { return assign(long(other)); }
#endif
  ~Counted() {
    release();
    --live_objects;
    self_ = nullptr;
  }

  explicit operator long() const {
    if (self_ != this || size_[0] != Size) abort();
    return number_;
  }

 private:
  Counted& assign(long number) {
    live_values += (number != 0) - (long(*this) != 0);
    number_ = number;
    return *this;
  }
  long release() {
    const long number = long(*this);
    assign(0);
    return number;
  }

  long number_;
  const Counted* volatile self_;
  int size_[Size];
};

using Small = Counted<1>;
using Large = Counted<9>;
