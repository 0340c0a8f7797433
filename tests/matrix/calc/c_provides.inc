/* The user's side of the C interface. */

#if WITH_PARAMETER
#define AND_INPUT(text) , text
#define ONLY_INPUT(text, otherwise) text
#else
#define AND_INPUT(text)
#define ONLY_INPUT(text, otherwise) otherwise
#endif

#if WITH_PURE && WITH_LOCATIONS
#define LEX_PARAMETERS VALUE_TYPE *value, LOCATION_TYPE *location AND_INPUT(Input *input)
#elif WITH_PURE
#define LEX_PARAMETERS VALUE_TYPE *value AND_INPUT(Input *input)
#else
#define LEX_PARAMETERS ONLY_INPUT(Input *input, void)
#endif

#define ERROR_HAS_LOCATION (WITH_LOCATIONS && (WITH_FULLY_PURE || (WITH_PURE && WITH_PARAMETER)))
#if ERROR_HAS_LOCATION
#define ERROR_PARAMETERS const LOCATION_TYPE *location AND_INPUT(Input *input), const char *message
#elif WITH_PARAMETER
#define ERROR_PARAMETERS Input *input, const char *message
#else
#define ERROR_PARAMETERS const char *message
#endif

int API(lex)(LEX_PARAMETERS);
void API(error)(ERROR_PARAMETERS);
