# For the pages with `send`: it answers a refusal with JSON.
class SentOrdersController < OrdersController
  private

  def save(order)
    @order = order
    fields = params.require(:order).permit(:email, :weight, :day, :size, :gift, :note, items_attributes: %i[id qty])
    return redirect_to order, status: :see_other if order.update(fields)

    respond_to do |format|
      format.html { render :form, status: 422 }
      format.json { render json: order.errors, status: 422 }
    end
  end
end
