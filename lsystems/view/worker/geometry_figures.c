#include "geometry_figures.h"

#include "lab/given/vector.h"
#include "lab/practical/practical.h"

static const Point3 ORIGIN = {0, 0, 0};

static Nib shaded(double shade, Tip tip) {
    return (Nib){TINT_SHADE, tip, shade, false};
}

static Plotted moved(Plotted vertex, Point3 by) {
    return (Plotted){plus(vertex.actual, by), plus(vertex.expected, by)};
}

static Plotted scaled(double factor, Plotted vertex) {
    return (Plotted){times(factor, vertex.actual), times(factor, vertex.expected)};
}

static Plotted sum(Plotted a, Plotted b) {
    return (Plotted){plus(a.actual, b.actual), plus(a.expected, b.expected)};
}

static Matrix with_columns(Point3 first, Point3 second) {
    return (Matrix){2, 2, {{first.x, second.x}, {first.y, second.y}}};
}

static Point3 column(Matrix matrix, Axis axis) {
    return (Point3){matrix.at[0][axis], matrix.at[1][axis], 0};
}

static void check_shape(Drafting *drafting, Matrix matrix, size_t side) {
    if (matrix.rows != side || matrix.cols != side)
        draft_fault(drafting, "returns a matrix whose rows and cols are not both %zu", side);
}

static Plotted on_dial(const Drafting *drafting, double radius, double degrees) {
    Plotted point = fixed(polar(radius, degrees));
    if (drafting->calls) {
        double radians = degree_to_rad(degrees);
        point.actual = (Point3){radius * cos(radians), radius * sin(radians), 0};
    }
    return point;
}

/* A dial, and on it the system's angle. */
void draft_degree_to_rad(Drafting *drafting) {
    enum { TICKS = 36, RAYS = 14 };
    draft_guide(drafting, ORIGIN, polar(0.7, 0), false);
    for (int i = 0; i < TICKS; i++)
        draft_stroke(drafting, on_dial(drafting, i % 9 ? 0.86 : 0.76, 10 * i),
                     on_dial(drafting, 0.97, 10 * i), shaded((double)i / TICKS, TIP_NONE));
    for (int i = 0; i < RAYS; i++)
        draft_stroke(drafting, on_dial(drafting, 0.42, drafting->angle * i / RAYS),
                     on_dial(drafting, 0.42, drafting->angle * (i + 1) / RAYS),
                     (Nib){.tint = TINT_HEADING});
    draft_stroke(drafting, fixed(ORIGIN), on_dial(drafting, 0.72, drafting->angle),
                 (Nib){.tint = TINT_HEADING, .tip = TIP_ARROW});
    if (drafting->calls)
        draft_caption(drafting, "%.4g° is %.3g radians", drafting->angle,
                      degree_to_rad(drafting->angle));
}

static Plotted petal_point(Drafting *drafting, Point3 along, Point3 across, Point2 own) {
    Plotted point = fixed(plus(times(own.x, along), times(own.y, across)));
    if (drafting->calls) {
        Vector result = mult_mat_vector(with_columns(along, across), (Vector){2, {own.x, own.y}});
        point.actual = (Point3){result.at[0], result.at[1], 0};
        if (result.size != 2)
            draft_fault(drafting, "returns a vector whose size is not m.rows");
    }
    return point;
}

/* A flower: one petal's outline, through eight matrices. */
void draft_mult_mat_vector(Drafting *drafting) {
    enum { PETALS = 8 };
    static const Point2 outline[] = {{0.14, 0},    {0.5, 0.17},   {0.74, 0.23}, {0.9, 0.18},
                                     {0.99, 0.07}, {0.99, -0.07}, {0.9, -0.18}, {0.74, -0.23},
                                     {0.5, -0.17}, {0.14, 0}};
    for (int petal = 0; petal < PETALS; petal++) {
        double size = petal % 2 ? 0.74 : 1, degrees = 10 + 360.0 * petal / PETALS;
        Point3 along = polar(size, degrees), across = polar(size, degrees + 90);
        for (size_t i = 1; i < sizeof outline / sizeof *outline; i++)
            draft_stroke(drafting, petal_point(drafting, along, across, outline[i - 1]),
                         petal_point(drafting, along, across, outline[i]),
                         (Nib){.tint = petal % 2 ? TINT_HEADING : TINT_UP});
    }
    draft_caption(drafting, "one petal, %d matrices", PETALS);
}

/* Squares, each from the product of the one before and a small turn. All are a little squashed,
 * which makes the order of the factors matter. */
void draft_mult_mat(Drafting *drafting) {
    enum { SQUARES = 12, DEGREES = 11 };
    const double shrink = 0.853, squash = 0.9;
    Matrix turn = with_columns(polar(shrink, DEGREES), polar(shrink, DEGREES + 90)),
           product = with_columns((Point3){1, 0, 0}, (Point3){0, squash, 0});
    for (int i = 0; i < SQUARES; i++) {
        Plotted sides[2];
        for (Axis axis = HEADING; axis <= LEFT; axis++) {
            Point3 expected = polar(pow(shrink, i), DEGREES * i + 90 * (int)axis);
            sides[axis] = scaled(
                0.95, (Plotted){column(product, axis), {expected.x, squash * expected.y, 0}});
        }
        Plotted corners[] = {sum(sides[0], sides[1]), sum(scaled(-1, sides[0]), sides[1]),
                             scaled(-1, sum(sides[0], sides[1])),
                             sum(sides[0], scaled(-1, sides[1]))};
        for (int k = 0; k < 4; k++)
            draft_stroke(drafting, corners[k], corners[(k + 1) % 4],
                         shaded((double)i / SQUARES, TIP_NONE));
        if (drafting->calls)
            check_shape(drafting, product = mult_mat(product, turn), 2);
    }
    draft_caption(drafting, "turn upon turn");
}

/* The turtle's frame at the system's angle, with a square that it carries. */
void draft_r2d(Drafting *drafting) {
    Plotted heading = fixed(polar(1, drafting->angle)),
            left = fixed(polar(1, drafting->angle + 90));
    if (drafting->calls) {
        Matrix frame = r2d(drafting->angle);
        heading.actual = column(frame, HEADING);
        left.actual = column(frame, LEFT);
        check_shape(drafting, frame, 2);
    }
    draft_guide(drafting, polar(-1, 0), polar(1, 0), false);
    draft_guide(drafting, polar(-1, 90), polar(1, 90), false);
    Plotted corners[] = {sum(heading, left), sum(scaled(-1, heading), left),
                         scaled(-1, sum(heading, left)), sum(heading, scaled(-1, left))};
    for (int k = 0; k < 4; k++)
        draft_stroke(drafting, scaled(0.5, corners[k]), scaled(0.5, corners[(k + 1) % 4]),
                     shaded(0.3, TIP_NONE));
    draft_stroke(drafting, fixed(ORIGIN), scaled(0.97, heading),
                 (Nib){.tint = TINT_HEADING, .tip = TIP_ARROW});
    draft_stroke(drafting, fixed(ORIGIN), scaled(0.97, left),
                 (Nib){.tint = TINT_LEFT, .tip = TIP_ARROW});
    draft_caption(drafting, "turned by %.4g°", drafting->angle);
}

/* Ever shorter steps, which curl up like a young frond. */
void draft_move2d(Drafting *drafting) {
    enum { STEPS = 22 };
    Plotted at = fixed((Point3){-0.5, -0.95, 0});
    for (int i = 0; i < STEPS; i++) {
        double distance = 0.62 * pow(0.915, i), degrees = 118 - 31 * i;
        Plotted next = moved(at, polar(distance, degrees));
        if (drafting->calls) {
            Point2 end = move2d((Point2){at.actual.x, at.actual.y},
                                with_columns(polar(1, degrees), polar(1, degrees + 90)), distance);
            next.actual = (Point3){end.x, end.y, 0};
        }
        draft_stroke(drafting, at, next, shaded((double)i / STEPS, TIP_DOT));
        at = next;
    }
    draft_caption(drafting, "%d steps", STEPS);
}

static void draft_axes(Drafting *drafting, Point3 origin) {
    draft_guide(drafting, origin, plus(origin, (Point3){1, 0, 0}), true);
    draft_guide(drafting, origin, plus(origin, (Point3){0, 1, 0}), true);
    draft_guide(drafting, origin, plus(origin, (Point3){0, 0, 1}), true);
}

/* A rotation about one axis swings the next axis towards the third. */
static Plotted on_ring(Drafting *drafting, Axis about, double degrees) {
    static Matrix (*const rotations[])(double degrees) = {
        [HEADING] = r_h, [LEFT] = r_l, [UP] = r_u};
    const Matrix unturned = frame_of((Point3){1, 0, 0}, (Point3){0, 1, 0}, (Point3){0, 0, 1});
    Axis next = (Axis)((about + 1) % 3), third = (Axis)((about + 2) % 3);
    Point3 swing = polar(1, degrees);
    Plotted point = fixed(plus(times(swing.x, frame_axis(unturned, next)),
                               times(swing.y, frame_axis(unturned, third))));
    if (drafting->calls) {
        Matrix turned = rotations[about](degrees);
        point.actual = frame_axis(turned, next);
        check_shape(drafting, turned, 3);
        if (!(norm(minus(frame_axis(turned, about), frame_axis(unturned, about))) +
                  norm(minus(frame_axis(turned, third),
                             cross(frame_axis(unturned, about), point.actual))) <
              0.01))
            draft_fault(drafting, "returns a matrix that is no rotation about its own axis");
    }
    return scaled(0.95, point);
}

/* Three rings, one swept by each rotation. */
void draft_rotations(Drafting *drafting) {
    enum { PIECES = 27, DEGREES = 12 };
    static const Tint tints[] = {[HEADING] = TINT_HEADING, [LEFT] = TINT_LEFT, [UP] = TINT_UP};
    draft_axes(drafting, ORIGIN);
    for (Axis about = HEADING; about <= UP; about++)
        for (int i = 0; i < PIECES; i++)
            draft_stroke(drafting, on_ring(drafting, about, DEGREES * i),
                         on_ring(drafting, about, DEGREES * (i + 1)),
                         (Nib){tints[about], i + 1 == PIECES ? TIP_ARROW : TIP_NONE, 0, true});
    draft_caption(drafting, "turn, pitch and roll");
}

/* Steps up a winding stair, above their shadow. */
void draft_move3d(Drafting *drafting) {
    enum { STEPS = 36 };
    const double ground = -0.72;
    Plotted at = fixed((Point3){-0.22, ground, 0.8});
    for (int i = 0; i < STEPS; i++) {
        Point3 level = polar(1, 30 * i),
               heading = normalised((Point3){level.x, 0.1 + 0.007 * i, -level.y}),
               left = any_perpendicular(heading);
        double distance = 0.46 * pow(0.965, i);
        Plotted next = moved(at, times(distance, heading));
        if (drafting->calls)
            next.actual =
                move3d(at.actual, frame_of(heading, left, cross(heading, left)), distance);
        draft_guide(drafting, (Point3){at.expected.x, ground, at.expected.z},
                    (Point3){next.expected.x, ground, next.expected.z}, true);
        draft_stroke(drafting, at, next, (Nib){TINT_SHADE, TIP_DOT, (double)i / STEPS, true});
        at = next;
    }
    draft_caption(drafting, "%d steps in space", STEPS);
}
