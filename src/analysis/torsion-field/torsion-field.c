#include "torsion-field.h"
