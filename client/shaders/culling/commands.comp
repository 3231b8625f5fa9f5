// Culls one layer, and writes the commands that draw what is left. They keep the order of the parts,
// which an atomic counter would not: each lane takes a slice, and a prefix sum places its commands.

const uint LANES = 64;
const uint GROUP_COUNT = 7;
const uint MOST_RUNS = (GROUP_COUNT + 1) / 2;
const float HALF_SECTION = 8.0;

layout(local_size_x = LANES) in;

struct Command {
    uint count;
    uint instanceCount;
    uint firstIndex;
    uint baseVertex;
    uint baseInstance;
};

layout(std430, binding = 1) readonly buffer Seen { uint seen[]; };
layout(std430, binding = 2) writeonly buffer Commands { Command commands[]; };
layout(std430, binding = 3) writeonly buffer Counts { uint counts[]; };

shared uint laneCounts[LANES];

// A bit for each group of quads that may show its front.
uint frontGroups(Box box) {
    uvec3 falling = uvec3(greaterThan(box.centre + box.reach, vec3(0.0)));
    uvec3 rising = uvec3(lessThan(box.centre - box.reach, vec3(0.0)));
    uvec3 pairs = falling | rising << 1;
    return pairs.y | pairs.z << 2 | pairs.x << 4 | 1u << 6;
}

uint visibleGroups(uint part) {
    const uint ALL = (1u << GROUP_COUNT) - 1u;

    // The pack's distances count whole sections, as in the game.
    vec3 gaps = abs(parts[part].origin + offset + HALF_SECTION) - HALF_SECTION;
    float gap = max(gaps.x, max(gaps.y, gaps.z));
    if (keepDistance > 0.0 && gap <= keepDistance)
        return ALL;
    if ((maxDistance > 0.0 && gap > maxDistance) || (dropsHidden && seen[part] == 0))
        return 0;

    Box box = boxOf(part);
    if (!isWithinPlanes(box))
        return 0;
    return dropsBackFaces ? frontGroups(box) : ALL;
}

// Groups that follow each other share a command. Returns the index after the part's last.
uint addCommands(uint part, uint next, bool writes) {
    uint groups = visibleGroups(part);
    uint first = 0;
    uint end = 0;
    for (uint group = 0; group <= GROUP_COUNT && groups != 0; group++) {
        uint size = parts[part].groupSizes[group];
        bool breaksRun = group == GROUP_COUNT || (size > 0 && (groups >> group & 1u) == 0);
        if (breaksRun && end > first) {
            if (writes)
                commands[firstCommand + next] = Command(6 * (end - first), 1, parts[part].firstIndex,
                                                        parts[part].firstVertex + 4 * first, part);
            next++;
        }
        end += size;
        first = breaksRun ? end : first;
    }
    return next;
}

void main() {
    uint lane = gl_LocalInvocationIndex;
    uint partCount = endPart - firstPart;
    uint from = firstPart + partCount * lane / LANES;
    uint to = firstPart + partCount * (lane + 1) / LANES;

    uint own = 0;
    for (uint part = from; part < to; part++)
        own = addCommands(part, own, false);
    laneCounts[lane] = own;
    barrier();

    uint next = 0;
    uint total = 0;
    for (uint other = 0; other < LANES; other++) {
        next += other < lane ? laneCounts[other] : 0;
        total += laneCounts[other];
    }
    for (uint part = from; part < to; part++)
        next = addCommands(part, next, true);

    if (lane == 0)
        counts[counter] = total;

    // A driver that cannot read the count from a buffer runs every command that there is room for.
    for (uint i = total + lane; padsCommands && i < MOST_RUNS * partCount; i += LANES)
        commands[firstCommand + i] = Command(0, 0, 0, 0, 0);
}
