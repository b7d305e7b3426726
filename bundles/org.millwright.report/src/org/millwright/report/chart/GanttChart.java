package org.millwright.report.chart;

import java.awt.Graphics2D;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.millwright.model.value.TimesOfDay;

/**
 * Work on machines over time, in whole minutes. The bars of one job are linked in their order.
 *
 * @param rows the machines, from the top down
 * @param bars what they do; a later bar is painted over an earlier one
 * @param markers times to draw a line at
 * @param axis the time that is shown
 */
public record GanttChart(List<Row> rows, List<Bar> bars, List<Marker> markers, Axis axis)
    implements Chart {
  static final int ROW_HEIGHT = 28;

  /** A machine. A rule divides it from the row above if their groups differ. */
  public record Row(String name, String group, String tag) {
    /** Creates one that no plug-in has marked. */
    public Row(String name, String group) {
      this(name, group, "");
    }

    /** Returns its name, with any tag in brackets. */
    public String label() {
      return tag.isEmpty() ? name : name + " (" + tag + ")";
    }
  }

  /** What a bar stands for. */
  public enum Style {
    /** A step of a job. */
    WORK,
    /** A step that is fixed. */
    PINNED,
    /** The part of a step in which the job only waits. */
    WAITING,
    /** Making ready for the next job. */
    SETUP,
    /** The machine is not to be had. */
    MAINTENANCE,
    /** The moment at which a job should end. */
    DUE;

    /** Tells whether a bar is a whole step of a job. */
    public boolean isStep() {
      return this == WORK || this == PINNED;
    }
  }

  /** The job of a bar, with the index of its colour in the palette. */
  public record Job(String name, int colour) {
    /** For a bar that is part of no job. */
    public static final Job NONE = new Job("", 0);
  }

  /** A time on a row, with all that there is to say of it. */
  public record Bar(int row, int from, int to, Style style, Job job, String description) {}

  /** A named time. */
  public record Marker(String label, int time) {}

  /** A span of time, with the time of day of minute 0 if that is known. */
  public record Axis(int from, int to, Optional<LocalTime> zero) {
    /** Returns a time as the axis writes it. */
    public String text(int minute) {
      return zero.map(start -> start.plusMinutes(minute).toString())
          .orElse(Integer.toString(minute));
    }

    /** Returns a time for a sentence. */
    public String words(int minute) {
      return zero.map(start -> TimesOfDay.text(start, minute)).orElse("minute " + minute);
    }
  }

  /** Copies the lists. */
  public GanttChart {
    rows = List.copyOf(rows);
    bars = List.copyOf(bars);
    markers = List.copyOf(markers);
  }

  /** Returns the chart with a word or two beside the name of one row. */
  public GanttChart tagging(String name, String tag) {
    return new GanttChart(
        rows.stream()
            .map(
                row ->
                    row.name().equals(name)
                        ? new Row(
                            name, row.group(), row.tag().isEmpty() ? tag : row.tag() + ", " + tag)
                        : row)
            .toList(),
        bars,
        markers,
        axis);
  }

  /** Returns the chart of another span of time. */
  public GanttChart showing(int from, int to) {
    return new GanttChart(rows, bars, markers, new Axis(from, to, axis.zero()));
  }

  /**
   * Returns the chart of the time of all its steps, with a small margin. A marker that is near is
   * included.
   */
  public GanttChart whole() {
    int first =
        bars.stream().filter(bar -> bar.style().isStep()).mapToInt(Bar::from).min().orElse(0);
    int last =
        bars.stream().filter(bar -> bar.style().isStep()).mapToInt(Bar::to).max().orElse(first);
    int near = (last - first) / 4;
    int end =
        markers.stream()
            .mapToInt(Marker::time)
            .filter(time -> time <= last + near)
            .reduce(last, Math::max);
    int margin = 1 + (end - first) / 100;
    return showing((first > 0 && first <= near ? 0 : first - margin), end + margin);
  }

  @Override
  public int height() {
    return GanttView.MARGINS + rows.size() * ROW_HEIGHT;
  }

  @Override
  public void paint(Graphics2D graphics, int width) {
    paint(graphics, width, Palette.LIGHT);
  }

  @Override
  public void paint(Graphics2D graphics, int width, Palette palette) {
    new GanttView(this, width, ROW_HEIGHT).paint(graphics, palette, Set.of());
  }
}
