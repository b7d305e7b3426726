package org.millwright.report.write;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonIOException;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.millwright.model.value.Value;
import org.millwright.report.Block;
import org.millwright.report.Field;
import org.millwright.report.Figure;
import org.millwright.report.Report;
import org.millwright.report.Section;
import org.millwright.report.Table;
import org.millwright.report.Verdict;
import org.millwright.report.Wording;
import org.millwright.report.chart.XyChart;

/**
 * A report as JSON that can be read back, with its labels and units. Of the charts, only those of
 * points and lines are kept: the others follow from the decisions, and are drawn again.
 */
public final class StoredReport {
  private static final Gson GSON =
      new GsonBuilder()
          .serializeSpecialFloatingPointValues()
          .registerTypeHierarchyAdapter(Value.class, new Cells())
          .create();

  // The names of these components, and of those of Verdict and XyChart, are the format.
  private record Whole(
      String title,
      Verdict verdict,
      List<Fact> facts,
      List<Fact> summary,
      List<String> messages,
      List<Part> sections) {}

  private record Heading(
      String name,
      String label,
      String unit,
      Integer decimals,
      String zero,
      Wording.Role role,
      Map<String, String> labels) {
    static Heading of(Field field) {
      return new Heading(
          field.name(),
          field.label(),
          field.unit(),
          field.decimals().isPresent() ? field.decimals().getAsInt() : null,
          field.wording().zero().map(LocalTime::toString).orElse(null),
          field.wording().role(),
          field.wording().labels());
    }

    Field field() {
      return new Field(
          name,
          label,
          unit,
          decimals == null ? OptionalInt.empty() : OptionalInt.of(decimals),
          new Wording(
              Objects.requireNonNull(role),
              Optional.ofNullable(zero).map(LocalTime::parse),
              labels));
    }
  }

  private record Fact(Heading field, Value value, boolean isHeadline) {
    static Fact of(Figure figure) {
      return new Fact(Heading.of(figure.field()), figure.value(), figure.isHeadline());
    }

    Figure figure() {
      return new Figure(field.field(), value, isHeadline);
    }
  }

  private record Part(String title, List<Piece> blocks) {}

  /** A table has fields, a chart has points, and a paragraph has only its text. */
  private record Piece(String text, List<Heading> fields, List<List<Value>> rows, XyChart chart) {
    static Stream<Piece> of(Block block) {
      if (block instanceof Table table) {
        return Stream.of(
            new Piece(
                table.name(),
                table.fields().stream().map(Heading::of).toList(),
                table.rows(),
                null));
      }
      if (block instanceof Block.Illustration picture) {
        return picture.chart() instanceof XyChart points
            ? Stream.of(new Piece(picture.caption(), null, null, points))
            : Stream.empty();
      }
      return Stream.of(new Piece(((Block.Paragraph) block).text(), null, null, null));
    }

    Block block() {
      if (fields != null) {
        return new Table(text, fields.stream().map(Heading::field).toList(), rows);
      }
      return chart == null ? new Block.Paragraph(text) : new Block.Illustration(text, chart);
    }
  }

  private static final class Cells extends TypeAdapter<Value> {
    @Override
    public void write(JsonWriter out, Value value) throws IOException {
      if (value instanceof Value.Numeric numeric) {
        out.value(numeric.number());
      } else {
        out.value(value.text());
      }
    }

    @Override
    public Value read(JsonReader in) throws IOException {
      return in.peek() == JsonToken.NUMBER ? Value.of(in.nextDouble()) : Value.of(in.nextString());
    }
  }

  private StoredReport() {}

  /** Writes a report, and leaves the writer open. */
  public static void write(Report report, Writer out) throws IOException {
    try {
      GSON.toJson(
          new Whole(
              report.title(),
              report.verdict(),
              report.facts().stream().map(Fact::of).toList(),
              report.summary().stream().map(Fact::of).toList(),
              report.messages(),
              report.sections().stream()
                  .map(
                      section ->
                          new Part(
                              section.title(),
                              section.blocks().stream().flatMap(Piece::of).toList()))
                  .toList()),
          out);
    } catch (JsonIOException e) {
      throw new IOException(e.getCause());
    }
    out.flush();
  }

  /**
   * Reads a report back.
   *
   * @throws IOException also if the text is not such a report
   */
  public static Report read(Reader in) throws IOException {
    try {
      Whole whole = GSON.fromJson(in, Whole.class);
      Objects.requireNonNull(whole.verdict().lead().decision());
      return new Report(
          whole.title(),
          whole.verdict(),
          whole.facts().stream().map(Fact::figure).toList(),
          whole.summary().stream().map(Fact::figure).toList(),
          whole.messages(),
          whole.sections().stream()
              .map(
                  part ->
                      new Section(part.title(), part.blocks().stream().map(Piece::block).toList()))
              .toList());
    } catch (RuntimeException e) {
      throw new IOException("its result is damaged", e);
    }
  }
}
