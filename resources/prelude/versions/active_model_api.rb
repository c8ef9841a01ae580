ActiveModel::API = ActiveModel::Model
