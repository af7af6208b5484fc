package io.github.tayberry.samples.musicstore.model;

import io.github.tayberry.Caller;
import io.github.tayberry.Form;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.RowRule;
import io.github.tayberry.query.Condition;
import io.github.tayberry.rest.RestResource;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.math.BigDecimal;

/** A row of the {@code invoice_line} table. */
@Entity
@Table(name = "invoice_line")
@RestResource
@GraphQLType(
    description = "One track on an invoice.",
    fields = {"id", "unitPrice", "quantity", "invoice", "track"},
    queries = {Form.ONE, Form.LIST, Form.PAGINATED, Form.CONNECTION},
    aggregates = true)
public class InvoiceLine {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  @Column(name = "invoice_line_id")
  private Integer id;

  @Column(name = "unit_price", precision = 10, scale = 2, nullable = false)
  private BigDecimal unitPrice;

  private int quantity;

  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  @JoinColumn(name = "invoice_id", nullable = false)
  private Invoice invoice;

  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  @JoinColumn(name = "track_id", nullable = false)
  private Track track;

  public Integer getId() {
    return id;
  }

  public BigDecimal getUnitPrice() {
    return unitPrice;
  }

  public void setUnitPrice(BigDecimal unitPrice) {
    this.unitPrice = unitPrice;
  }

  public int getQuantity() {
    return quantity;
  }

  public void setQuantity(int quantity) {
    this.quantity = quantity;
  }

  public Invoice getInvoice() {
    return invoice;
  }

  public void setInvoice(Invoice invoice) {
    this.invoice = invoice;
  }

  public Track getTrack() {
    return track;
  }

  public void setTrack(Track track) {
    this.track = track;
  }

  @RowRule
  static Condition visible(InvoiceLinePaths line, Caller caller) {
    return Roles.employeeOrCustomer(caller, line.invoice().customer().id()::eq);
  }
}
