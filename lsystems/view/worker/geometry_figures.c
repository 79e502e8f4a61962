#include "geometry_figures.h"

#include "lab/given/vector.h"
#include "lab/practical/practical.h"

static const Point3 ORIGIN = {0, 0, 0};

static StrokeStyle shaded(double shade, Tip tip) {
    return (StrokeStyle){TINT_SHADE, tip, shade, false};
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

static void check_shape(FigureBuilder *builder, Matrix matrix, size_t side) {
    if (matrix.rows != side || matrix.cols != side)
        figure_fault(builder, "returns a matrix whose rows and cols are not both %zu", side);
}

static Plotted on_dial(const FigureBuilder *builder, double radius, double degrees) {
    Plotted point = fixed(polar(radius, degrees));
    if (builder->calls) {
        double radians = degree_to_rad(degrees);
        point.actual = (Point3){radius * cos(radians), radius * sin(radians), 0};
    }
    return point;
}

/* A dial, and on it the system's angle. */
void figure_degree_to_rad(FigureBuilder *builder) {
    enum { TICKS = 36, RAYS = 14 };
    figure_guide(builder, ORIGIN, polar(0.7, 0), false);
    for (int i = 0; i < TICKS; i++)
        figure_stroke(builder, on_dial(builder, i % 9 ? 0.86 : 0.76, 10 * i),
                      on_dial(builder, 0.97, 10 * i), shaded((double)i / TICKS, TIP_NONE));
    for (int i = 0; i < RAYS; i++)
        figure_stroke(builder, on_dial(builder, 0.42, builder->angle * i / RAYS),
                      on_dial(builder, 0.42, builder->angle * (i + 1) / RAYS),
                      (StrokeStyle){.tint = TINT_HEADING});
    figure_stroke(builder, fixed(ORIGIN), on_dial(builder, 0.72, builder->angle),
                  (StrokeStyle){.tint = TINT_HEADING, .tip = TIP_ARROW});
    if (builder->calls)
        figure_caption(builder, "%.4g° is %.3g radians", builder->angle,
                       degree_to_rad(builder->angle));
}

static Plotted petal_point(FigureBuilder *builder, Point3 along, Point3 across, Point2 own) {
    Plotted point = fixed(plus(times(own.x, along), times(own.y, across)));
    if (builder->calls) {
        Vector result = mult_mat_vector(with_columns(along, across), (Vector){2, {own.x, own.y}});
        point.actual = (Point3){result.at[0], result.at[1], 0};
        if (result.size != 2)
            figure_fault(builder, "returns a vector whose size is not m.rows");
    }
    return point;
}

/* A flower: one petal's outline, through eight matrices. */
void figure_mult_mat_vector(FigureBuilder *builder) {
    enum { PETALS = 8 };
    static const Point2 outline[] = {{0.14, 0},    {0.5, 0.17},   {0.74, 0.23}, {0.9, 0.18},
                                     {0.99, 0.07}, {0.99, -0.07}, {0.9, -0.18}, {0.74, -0.23},
                                     {0.5, -0.17}, {0.14, 0}};
    for (int petal = 0; petal < PETALS; petal++) {
        double size = petal % 2 ? 0.74 : 1, degrees = 10 + 360.0 * petal / PETALS;
        Point3 along = polar(size, degrees), across = polar(size, degrees + 90);
        for (size_t i = 1; i < sizeof outline / sizeof *outline; i++)
            figure_stroke(builder, petal_point(builder, along, across, outline[i - 1]),
                          petal_point(builder, along, across, outline[i]),
                          (StrokeStyle){.tint = petal % 2 ? TINT_HEADING : TINT_UP});
    }
    figure_caption(builder, "one petal, %d matrices", PETALS);
}

/* Squares, each from the product of the one before and a small turn. All are a little squashed,
 * which makes the order of the factors matter. */
void figure_mult_mat(FigureBuilder *builder) {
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
            figure_stroke(builder, corners[k], corners[(k + 1) % 4],
                          shaded((double)i / SQUARES, TIP_NONE));
        if (builder->calls)
            check_shape(builder, product = mult_mat(product, turn), 2);
    }
    figure_caption(builder, "turn upon turn");
}

/* The turtle's frame at the system's angle, with a square that it carries. */
void figure_r2d(FigureBuilder *builder) {
    Plotted heading = fixed(polar(1, builder->angle)), left = fixed(polar(1, builder->angle + 90));
    if (builder->calls) {
        Matrix frame = r2d(builder->angle);
        heading.actual = column(frame, HEADING);
        left.actual = column(frame, LEFT);
        check_shape(builder, frame, 2);
    }
    figure_guide(builder, polar(-1, 0), polar(1, 0), false);
    figure_guide(builder, polar(-1, 90), polar(1, 90), false);
    Plotted corners[] = {sum(heading, left), sum(scaled(-1, heading), left),
                         scaled(-1, sum(heading, left)), sum(heading, scaled(-1, left))};
    for (int k = 0; k < 4; k++)
        figure_stroke(builder, scaled(0.5, corners[k]), scaled(0.5, corners[(k + 1) % 4]),
                      shaded(0.3, TIP_NONE));
    figure_stroke(builder, fixed(ORIGIN), scaled(0.97, heading),
                  (StrokeStyle){.tint = TINT_HEADING, .tip = TIP_ARROW});
    figure_stroke(builder, fixed(ORIGIN), scaled(0.97, left),
                  (StrokeStyle){.tint = TINT_LEFT, .tip = TIP_ARROW});
    figure_caption(builder, "turned by %.4g°", builder->angle);
}

/* Ever shorter steps, which curl up like a young frond. */
void figure_move2d(FigureBuilder *builder) {
    enum { STEPS = 22 };
    Plotted at = fixed((Point3){-0.5, -0.95, 0});
    for (int i = 0; i < STEPS; i++) {
        double distance = 0.62 * pow(0.915, i), degrees = 118 - 31 * i;
        Plotted next = moved(at, polar(distance, degrees));
        if (builder->calls) {
            Point2 end = move2d((Point2){at.actual.x, at.actual.y},
                                with_columns(polar(1, degrees), polar(1, degrees + 90)), distance);
            next.actual = (Point3){end.x, end.y, 0};
        }
        figure_stroke(builder, at, next, shaded((double)i / STEPS, TIP_DOT));
        at = next;
    }
    figure_caption(builder, "%d steps", STEPS);
}

static void figure_axes(FigureBuilder *builder, Point3 origin) {
    figure_guide(builder, origin, plus(origin, (Point3){1, 0, 0}), true);
    figure_guide(builder, origin, plus(origin, (Point3){0, 1, 0}), true);
    figure_guide(builder, origin, plus(origin, (Point3){0, 0, 1}), true);
}

/* A rotation about one axis swings the next axis towards the third. */
static Plotted on_ring(FigureBuilder *builder, Axis about, double degrees) {
    static Matrix (*const rotations[])(double degrees) = {
        [HEADING] = r_h, [LEFT] = r_l, [UP] = r_u};
    const Matrix unturned = frame_of((Point3){1, 0, 0}, (Point3){0, 1, 0}, (Point3){0, 0, 1});
    Axis next = (Axis)((about + 1) % 3), third = (Axis)((about + 2) % 3);
    Point3 swing = polar(1, degrees);
    Plotted point = fixed(plus(times(swing.x, frame_axis(unturned, next)),
                               times(swing.y, frame_axis(unturned, third))));
    if (builder->calls) {
        Matrix turned = rotations[about](degrees);
        point.actual = frame_axis(turned, next);
        check_shape(builder, turned, 3);
        if (!(norm(minus(frame_axis(turned, about), frame_axis(unturned, about))) +
                  norm(minus(frame_axis(turned, third),
                             cross(frame_axis(unturned, about), point.actual))) <
              0.01))
            figure_fault(builder, "returns a matrix that is no rotation about its own axis");
    }
    return scaled(0.95, point);
}

/* Three rings, one swept by each rotation. */
void figure_rotations(FigureBuilder *builder) {
    enum { PIECES = 27, DEGREES = 12 };
    static const Tint tints[] = {[HEADING] = TINT_HEADING, [LEFT] = TINT_LEFT, [UP] = TINT_UP};
    figure_axes(builder, ORIGIN);
    for (Axis about = HEADING; about <= UP; about++)
        for (int i = 0; i < PIECES; i++)
            figure_stroke(
                builder, on_ring(builder, about, DEGREES * i),
                on_ring(builder, about, DEGREES * (i + 1)),
                (StrokeStyle){tints[about], i + 1 == PIECES ? TIP_ARROW : TIP_NONE, 0, true});
    figure_caption(builder, "turn, pitch and roll");
}

/* Steps up a winding stair, above their shadow. */
void figure_move3d(FigureBuilder *builder) {
    enum { STEPS = 36 };
    const double ground = -0.72;
    Plotted at = fixed((Point3){-0.22, ground, 0.8});
    for (int i = 0; i < STEPS; i++) {
        Point3 level = polar(1, 30 * i),
               heading = normalised((Point3){level.x, 0.1 + 0.007 * i, -level.y}),
               left = any_perpendicular(heading);
        double distance = 0.46 * pow(0.965, i);
        Plotted next = moved(at, times(distance, heading));
        if (builder->calls)
            next.actual =
                move3d(at.actual, frame_of(heading, left, cross(heading, left)), distance);
        figure_guide(builder, (Point3){at.expected.x, ground, at.expected.z},
                     (Point3){next.expected.x, ground, next.expected.z}, true);
        figure_stroke(builder, at, next,
                      (StrokeStyle){TINT_SHADE, TIP_DOT, (double)i / STEPS, true});
        at = next;
    }
    figure_caption(builder, "%d steps in space", STEPS);
}
