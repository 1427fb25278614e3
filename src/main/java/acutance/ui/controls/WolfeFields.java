package acutance.ui.controls;

import acutance.solver.WolfeRule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The five constants of the Wolfe rule for ω. */
public final class WolfeFields extends HBox {
    private final List<NumberField> fields = new ArrayList<>();
    private final Consumer<WolfeRule> receiver;
    private double[] values = new double[5];

    public WolfeFields(Consumer<WolfeRule> receiver) {
        super(4);
        this.receiver = receiver;
        add("c₁", "armijo", "The Armijo constant: the larger it is, the lower ω settles");
        add("c₂", "curvature", "The curvature constant, between c₁ and 1");
        add("λ₁", "growth", "The factor on the step size when both conditions hold; more than 1");
        add("λ₂", "fast-growth", "The factor on the step size when the curvature condition fails; more than λ₁");
        add("ρ", "shrink", "The factor on the step size when the Armijo condition fails; less than 1");
    }

    public void show(WolfeRule rule) {
        values = new double[] {rule.armijo(), rule.curvature(), rule.growth(), rule.fastGrowth(), rule.shrink()};
        for (int i = 0; i < values.length; i++) {
            fields.get(i).show(values[i]);
        }
    }

    private void add(String symbol, String id, String help) {
        int index = fields.size();
        NumberField field = NumberField.of(0, 100, value -> {
            double[] next = values.clone();
            next[index] = value;
            receiver.accept(new WolfeRule(next[0], next[1], next[2], next[3], next[4]));
        });
        field.setId(id);
        field.setAccessibleText("Wolfe constant " + symbol);
        field.getStyleClass().add("narrow");
        fields.add(field);
        Label label = Controls.explained(new Label(symbol), help);
        label.setLabelFor(field);
        VBox column = new VBox(2, label, Controls.explained(field, help));
        column.setAlignment(Pos.CENTER);
        setHgrow(column, Priority.ALWAYS);
        getChildren().add(column);
    }
}
