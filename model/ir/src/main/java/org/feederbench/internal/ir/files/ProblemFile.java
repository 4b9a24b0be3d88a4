package org.feederbench.internal.ir.files;

import java.util.List;
import org.feederbench.ir.Problem;

/**
 * A problem, with the names that its file gives to its variables, rows and cones, in their order.
 *
 * @param notes what the user should know about how the file was read
 */
public record ProblemFile(
    Problem problem,
    List<String> variables,
    List<String> rows,
    List<String> cones,
    List<String> notes) {}
