#define YYSEUYACC $(seuyacc_version)
/* The release of Bison whose interface this parser has. */
#define YYBISON 30802
#define YYBISON_VERSION $(bison_version)
