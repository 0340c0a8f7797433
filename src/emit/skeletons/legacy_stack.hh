$(banner)

// This file defines nothing. It exists for builds that list it as an output,
// and is not written for a grammar with %require "3.2" or later.
