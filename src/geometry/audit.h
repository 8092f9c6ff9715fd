/* A second opinion on a region, which makes no use of how the network's edges connect. */
#pragma once

#include "network.h"
#include "region.h"

/* Whether the network has detail so near its tolerance that it may be planar and yet wrong. */
gboolean lam_audit_is_due(const LamNetwork *network);

/* Whether, along level lines, the region has the paint of the top layer that is there. */
gboolean lam_audit_passes(const LamRegion *region, const LamNetwork *network, guint n_spans,
                          const LamLayer *layers);
