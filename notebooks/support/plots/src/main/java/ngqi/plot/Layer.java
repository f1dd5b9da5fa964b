package ngqi.plot;

/** One thing in a plot. It is drawn only when the plot is shown, with the options set by then. */
interface Layer {
  void draw(Drawing drawing);
}
