using System.Runtime.CompilerServices;
using PlasticConcrete.Mechanics;
using PlasticConcrete.Mechanics.Simd;
using static PlasticConcrete.Mechanics.Simd.Lanes;

namespace PlasticConcrete.Shells;

/// <summary>Turns a shell's forces into a sandwich, and the settled sandwich into bars and sheets in N and mm.</summary>
/// <remarks>It is large, so a batch fills the same one again and again.</remarks>
internal struct ShellPoint<T>
    where T : unmanaged, ILanes<T>
{
    private ShellDesigner designer;
    private T thickness, strength, coreShear;
    private Sandwich<T> sandwich;
    private Outcome bottom, top;
    private T status, stirrups, coreDepth;

    // Infinite where a point is infeasible, and zero elsewhere.
    private T failure;

    /// <summary>Takes the eight forces, in the order of <see cref="ShellForces"/>.</summary>
    [MethodImpl(Hot)]
    public void Take(ShellDesigner designer, in T thickness, ReadOnlySpan<T> forces)
    {
        this.designer = designer;
        this.thickness = thickness;
        strength = designer.Concrete.EffectiveStrength.Value * thickness;
        T nx = forces[0], ny = forces[1], nxy = forces[2], mx = forces[3], my = forces[4], mxy = forces[5];

        // A cracked core pushes the faces along the principal shear.
        T vx = forces[6], vy = forces[7], shear = Sqrt((vx * vx) + (vy * vy));
        T size = Abs(nx) + Abs(ny) + Abs(nxy) + ((Abs(mx) + Abs(my) + Abs(mxy)) / thickness);
        T cracked = shear > Max(Of<T>(designer.CoreStrength.Value), RoundOff.Share * size);
        coreShear = If(cracked, shear);
        if (cracked.Any)
        {
            T push = If(cracked, Of<T>(designer.CoreCotangent) / shear);
            (nx, ny, nxy) = (nx + (push * vx * vx), ny + (push * vy * vy), nxy + (push * vx * vy));
        }

        if (!designer.Directions.IsAlongAxes)
        {
            designer.Directions.ToBars(ref nx, ref ny, ref nxy);
            designer.Directions.ToBars(ref mx, ref my, ref mxy);
        }

        Load(ref nx, ref ny, ref nxy, ref mx, ref my, ref mxy);
    }

    [MethodImpl(Hot)]
    public void Solve()
    {
        sandwich.Run(designer.Directions);
        Finish(sandwich.Bottom, sandwich.Top, out bottom);
        Finish(sandwich.Top, sandwich.Bottom, out top);

        double cot = designer.CoreCotangent;
        T full = Of<T>(1 + RoundOff.Tie);
        coreDepth = bottom.Reach + top.Reach;
        T flow = coreShear / coreDepth;
        stirrups = 1 / (cot * designer.Steel.YieldStrength.Value) * flow;
        T coreCrushes = (cot + (1 / cot)) / designer.Concrete.EffectiveStrength.Value * flow > full;
        status = If(coreCrushes, Code(ShellStatus.CoreCrushes), Code(ShellStatus.Feasible));
        status = If(sandwich.Moving, Code(ShellStatus.Unsettled), status);
        status = If(sandwich.Bottom.Depth + sandwich.Top.Depth > full, Code(ShellStatus.LayersCrush), status);
        failure = If(Abs(status - Code(ShellStatus.Feasible)) > default(T), Of<T>(double.PositiveInfinity));
    }

    [MethodImpl(Hot)]
    public readonly void Write(Span<ShellDesign> designs)
    {
        for (int lane = 0; lane < designs.Length; lane++)
        {
            double never = Lane(failure, lane);
            var bars = new ShellBars(
                new(Lane(bottom.X, lane) + never),
                new(Lane(bottom.Y, lane) + never),
                new(Lane(top.X, lane) + never),
                new(Lane(top.Y, lane) + never),
                Lane(stirrups, lane) + never);
            designs[lane] = new ShellDesign(
                (ShellStatus)Lane(status, lane), bars, bottom.Layer(lane), top.Layer(lane), new(Lane(coreDepth, lane)));
        }
    }

    [MethodImpl(Inline)]
    private static T Code(ShellStatus status) => Of<T>((double)status);

    [MethodImpl(Inline)]
    private static void Level(ref BarLevel<T> bottom, ref BarLevel<T> top, T bottomDistance, T topDistance, T force, T moment)
    {
        (bottom.Offset, top.Offset) = (Of<T>(0.5) - bottomDistance, Of<T>(0.5) - topDistance);
        (bottom.Moment, top.Moment) = (-moment - (force * top.Offset), moment - (force * bottom.Offset));
    }

    [MethodImpl(Hot)]
    private void Load(ref T nx, ref T ny, ref T nxy, ref T mx, ref T my, ref T mxy)
    {
        T perDepth = Of<T>(1) / thickness;
        T perFlow = 1 / designer.Concrete.EffectiveStrength.Value * perDepth, perMoment = perFlow * perDepth;
        (nx, ny, nxy, mx, my, mxy) = (nx * perFlow, ny * perFlow, nxy * perFlow, mx * perMoment, my * perMoment, mxy * perMoment);
        sandwich.Scale = Abs(nx) + Abs(ny) + Abs(nxy) + (2 * (Abs(mx) + Abs(my) + Abs(mxy)));
        T floor = RoundOff.Share * sandwich.Scale;
        (sandwich.Shear, sandwich.Twist) = (If(Abs(nxy) > floor, nxy), If(Abs(mxy) > floor, mxy));
        Level(
            ref sandwich.Bottom.X,
            ref sandwich.Top.X,
            designer.BottomAxisDistanceX.Value * perDepth,
            designer.TopAxisDistanceX.Value * perDepth,
            nx,
            mx);
        Level(
            ref sandwich.Bottom.Y,
            ref sandwich.Top.Y,
            designer.BottomAxisDistanceY.Value * perDepth,
            designer.TopAxisDistanceY.Value * perDepth,
            ny,
            my);
    }

    [MethodImpl(Hot)]
    private readonly void Finish(in Face<T> own, in Face<T> other, out Outcome result)
    {
        T offset = own.Found.Offset, opposite = other.Found.Offset, noise = 10 * Sandwich<T>.Settled * sandwich.Scale * strength;
        T x = strength * Sandwich<T>.Steel(own.X, other.X, offset, own.Found.X, opposite, other.Found.X);
        T y = strength * Sandwich<T>.Steel(own.Y, other.Y, offset, own.Found.Y, opposite, other.Found.Y);
        double perStress = 1 / designer.Steel.YieldStrength.Value;
        (result.X, result.Y) = (If(x > noise, perStress * x), If(y > noise, perStress * y));
        (result.Nx, result.Ny, result.Nxy) = (-(strength * own.Found.X), -(strength * own.Found.Y), strength * own.Shear);
        result.Depth = thickness * own.Depth;
        result.Reach = thickness * Max(Min(offset, Min(own.X.Offset, own.Y.Offset)), Of<T>(RoundOff.Share));
        if (!designer.Directions.IsAlongAxes)
        {
            designer.Directions.ToAxes(ref result.Nx, ref result.Ny, ref result.Nxy);
        }
    }

    /// <summary>A face's bar areas and its sheet, and how far from the middle it anchors the core.</summary>
    private struct Outcome
    {
        public T X, Y, Nx, Ny, Nxy, Depth, Reach;

        [MethodImpl(Inline)]
        public readonly ShellLayer Layer(int lane) =>
            new(new(Lane(Depth, lane)), new(new(Lane(Nx, lane)), new(Lane(Ny, lane)), new(Lane(Nxy, lane))));
    }
}
