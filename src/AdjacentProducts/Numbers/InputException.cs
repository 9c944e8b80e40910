namespace AdjacentProducts;

/// <summary>The question has no answer for this input, or the input is past one of the <see cref="Limits"/>.</summary>
/// <param name="message">One line, fit to show to a user, that names the cause and the mend.</param>
public class InputException(string message) : ArgumentException(message);
