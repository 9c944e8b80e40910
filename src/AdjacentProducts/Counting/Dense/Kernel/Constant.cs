namespace AdjacentProducts;

/// <summary>A number as a type argument, which makes it a constant to the compiler.</summary>
internal interface IConstant
{
    static abstract int Value { get; }
}

internal static class Constant
{
    public struct One : IConstant { public static int Value => 1; }

    public struct Two : IConstant { public static int Value => 2; }

    public struct Three : IConstant { public static int Value => 3; }

    public struct Four : IConstant { public static int Value => 4; }

    public struct Five : IConstant { public static int Value => 5; }

    public struct Six : IConstant { public static int Value => 6; }

    public struct Seven : IConstant { public static int Value => 7; }
}
