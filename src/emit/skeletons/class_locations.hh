$(open_namespace)

/// A point in a source file. Lines and columns count from 1.
class position
{
public:
  using filename_type = $(filename_type);
  using counter_type = int;

  explicit position (filename_type* yyfile = nullptr, counter_type yyat_line = 1, counter_type yyat_column = 1)
    : filename (yyfile), line (yyat_line), column (yyat_column)
  {}

  void initialize (filename_type* yyfile = nullptr, counter_type yyat_line = 1, counter_type yyat_column = 1)
  {
    *this = position (yyfile, yyat_line, yyat_column);
  }

  /// Moves to the start of a later line.
  void lines (counter_type yycount = 1)
  {
    if (yycount != 0)
      {
        line = yyat_least_1 (line + yycount);
        column = 1;
      }
  }

  void columns (counter_type yycount = 1) { column = yyat_least_1 (column + yycount); }

  /// Not owned; may be null.
  filename_type* filename;
  counter_type line;
  counter_type column;

private:
  static counter_type yyat_least_1 (counter_type yyvalue) { return yyvalue < 1 ? 1 : yyvalue; }
};

inline position& operator+= (position& yypoint, position::counter_type yywidth)
{
  yypoint.columns (yywidth);
  return yypoint;
}
inline position& operator-= (position& yypoint, position::counter_type yywidth) { return yypoint += -yywidth; }
inline position operator+ (position yypoint, position::counter_type yywidth) { return yypoint += yywidth; }
inline position operator- (position yypoint, position::counter_type yywidth) { return yypoint -= yywidth; }

template <typename YYChar>
std::basic_ostream<YYChar>& operator<< (std::basic_ostream<YYChar>& yyo, const position& yypoint)
{
  if (yypoint.filename)
    yyo << *yypoint.filename << ':';
  return yyo << yypoint.line << '.' << yypoint.column;
}

/// The text from `begin` up to, but not including, `end`.
class location
{
public:
  using filename_type = position::filename_type;
  using counter_type = position::counter_type;

  location (const position& yybegin, const position& yyend) : begin (yybegin), end (yyend) {}
  explicit location (const position& yypoint = position ()) : begin (yypoint), end (yypoint) {}
  explicit location (filename_type* yyfile, counter_type yyat_line = 1, counter_type yyat_column = 1)
    : begin (yyfile, yyat_line, yyat_column), end (begin)
  {}

  void initialize (filename_type* yyfile = nullptr, counter_type yyat_line = 1, counter_type yyat_column = 1)
  {
    *this = location (yyfile, yyat_line, yyat_column);
  }

  /// Makes the range empty, at its end.
  void step () { begin = end; }
  void columns (counter_type yycount = 1) { end.columns (yycount); }
  void lines (counter_type yycount = 1) { end.lines (yycount); }

  position begin;
  position end;
};

inline location& operator+= (location& yyrange, const location& yylast)
{
  yyrange.end = yylast.end;
  return yyrange;
}
inline location& operator+= (location& yyrange, location::counter_type yywidth)
{
  yyrange.columns (yywidth);
  return yyrange;
}
inline location& operator-= (location& yyrange, location::counter_type yywidth) { return yyrange += -yywidth; }
inline location operator+ (location yyrange, const location& yylast) { return yyrange += yylast; }
inline location operator+ (location yyrange, location::counter_type yywidth) { return yyrange += yywidth; }
inline location operator- (location yyrange, location::counter_type yywidth) { return yyrange -= yywidth; }

/// Prints the first character's position, then what differs in the last one's.
template <typename YYChar>
std::basic_ostream<YYChar>& operator<< (std::basic_ostream<YYChar>& yyo, const location& yyrange)
{
  const position& yybegin = yyrange.begin;
  const position& yyend = yyrange.end;
  const location::counter_type yylast = yyend.column > 0 ? yyend.column - 1 : 0;
  yyo << yybegin;
  if (yyend.filename && (!yybegin.filename || *yybegin.filename != *yyend.filename))
    yyo << '-' << *yyend.filename << ':' << yyend.line << '.' << yylast;
  else if (yybegin.line < yyend.line)
    yyo << '-' << yyend.line << '.' << yylast;
  else if (yybegin.column < yylast)
    yyo << '-' << yylast;
  return yyo;
}
//% if compares_locations

// These are templates so that a program's own operators take precedence.
template <typename = void>
bool operator== (const position& yya, const position& yyb)
{
  return yya.line == yyb.line && yya.column == yyb.column
         && (yya.filename == yyb.filename
             || (yya.filename && yyb.filename && *yya.filename == *yyb.filename));
}
template <typename = void>
bool operator!= (const position& yya, const position& yyb) { return !(yya == yyb); }
template <typename = void>
bool operator== (const location& yya, const location& yyb) { return yya.begin == yyb.begin && yya.end == yyb.end; }
template <typename = void>
bool operator!= (const location& yya, const location& yyb) { return !(yya == yyb); }
//% end

$(close_namespace)
