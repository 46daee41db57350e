#include "models/utf8.h"
